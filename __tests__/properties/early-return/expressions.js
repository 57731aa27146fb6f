// Random expressions with early returns in every position. They read the world `w`, and the variables `a`, `b` and `f`.

/** `g` is the generator of ./functions.js. */
function earlyReturn(g, operand) {
  return g.dice.oneIn(4)
    ? `someOrReturn(w.option(${g.id()}, ${operand}))`
    : `orReturn(w.result(${g.id()}, ${operand}))`;
}

/** Expressions of one kind of value. Each may itself pass through an early return. */
function kinds(g) {
  const perhaps = (code) => (g.dice.oneIn(3) ? earlyReturn(g, code) : code);
  return {
    object: () => perhaps(`w.object(${g.id()})`),
    maybe: () => perhaps(`w.maybeObject(${g.id()})`),
    items: () => perhaps(`w.items(${g.id()})`),
    callable: () => perhaps(g.dice.oneIn(2) ? 'f' : `w.callable(${g.id()})`),
  };
}

/** `name` gives each target, and `e` each default and key. */
function pattern(g, name, e) {
  const element = () => g.dice.pick([name, () => `${name()} = ${e()}`, () => ''])();
  const property = () => g.dice.pick([() => `p: ${name()} = ${e()}`, () => `[${e()}]: ${name()}`])();
  const isArray = g.dice.oneIn(2);
  const parts = [...g.dice.several(1, 2, isArray ? element : property), g.dice.oneIn(3) ? `...${name()}` : ''];
  const { items, object } = kinds(g);
  return isArray ? { target: `[${parts}]`, source: items } : { target: `{ ${parts} }`, source: object };
}

function expression(g, depth) {
  const { dice, id } = g;
  if (depth <= 0) return dice.pick([() => 'a', () => 'b', () => `w.see(${id()})`, () => earlyReturn(g, id())])();

  const e = () => expression(g, depth - 1 - dice.below(2));
  const { object, maybe, items, callable } = kinds(g);
  const list = () => dice.several(1, 3, () => (dice.oneIn(5) ? `...${items()}` : e())).join(', ');
  const member = () => (dice.oneIn(2) ? `${object()}.p` : `${object()}[${e()}]`);
  const target = () => (dice.oneIn(2) ? dice.pick(['a', 'b']) : member());
  // Without the comma, V8 refuses some argument lists that hold this.
  const destructure = ({ target, source }) => `(0, ${target} = ${source()})`;

  return dice.weighted(
    [6, () => earlyReturn(g, e())],
    [3, () => `(${e()} ${dice.pick(['+', '-', '===', '<', ','])} ${e()})`],
    [4, () => `(${e()} ${dice.pick(['&&', '||', '??'])} ${e()})`],
    [2, () => `(${e()} ? ${e()} : ${e()})`],
    [1, () => `(${dice.pick(['!', '-', 'typeof ', 'void '])}${e()})`],
    [4, () => `(${target()} ${dice.pick(['=', '+=', '-=', '&&=', '||=', '??='])} ${e()})`],
    [1, () => `(${target()}++)`],
    [1, () => `(delete ${dice.oneIn(2) ? member() : `${maybe()}?.[${e()}]`})`],
    [2, () => destructure(pattern(g, target, e))],
    [1, member],
    [2, () => `${callable()}(${list()})`],
    [1, () => `f(f = w.callable(${id()}), ${e()})`],
    [1, () => `new (${callable()})(${list()})`],
    [2, () => `${object()}.method(${list()})`],
    [1, () => `${object()}[(${e()}, 'method')](${list()})`],
    [1, () => `${maybe()}?.[${e()}]`],
    [2, () => `${maybe()}?.method(${list()}).toFixed(+!${e()})`],
    [1, () => `${object()}.method?.(${list()})`],
    [1, () => `(${object()}?.method)(${list()})`],
    [1, () => `[${list()}]`],
    [2, () => `({ a, [${e()}]: ${e()}, ...${object()}, g() {}, h: () => {}, k: ${e()} })`],
    [1, () => `\`\${${e()}} \${${e()}}\``],
    [1, () => `${object()}.method\`\${${e()}} \${${e()}}\``],
    [1, () => `new (class extends ${callable()} { [${e()}] = 1; [${e()}] = 2 })()`],
    [2, () => `(<ul p={${e()}} {...${object()}}>text{${e()}}<li>{${e()}}</li></ul>)`],
    [g.isAsync && 2, () => `(await ${e()})`],
    [2, () => g.call(() => expression(g, depth - 1))],
    [depth > 1 && 4, () => macroCall(g, e)],
  );
}

/** Macro text holds simple operands, since it cannot hold a template. A hole holds anything. */
function macroCall(g, e) {
  const { dice, id } = g;
  const operand = () => expression(g, 0);
  const stage = () =>
    dice.pick([
      () => `w.see(${operand()})`,
      () => `w.see(\${${e()}})`,
      () => `[%, ${operand()}]`,
      () => `w.result(${id()}, %) |> orReturn`,
      () => `someOrReturn(w.option(${id()}, %))`,
      () => g.arrow('v', () => `w.see(v, ${operand()})`),
    ])();
  const success = () => `w.result(${id()}, [%, ${operand()}])`;
  return dice.pick([
    () => `pipe\`${operand()} |> ${stage()} |> ${stage()}\``,
    () => `pipeRes\`${operand()} |> ${success()} |> ${success()}\``,
    () => `pipe(${e()}, ${g.arrow('v', operand)}, ${earlyReturn(g, 'f')})`,
    () => `oql\`from x in ${earlyReturn(g, '[1, 2]')} select [x, \${${e()}}]\`.toArray()`,
    () => `oql\`from x in [1, 2] select x\`.map(${g.arrow('x', operand)}).toArray()`,
  ])();
}

module.exports = { expression, pattern, kinds };
