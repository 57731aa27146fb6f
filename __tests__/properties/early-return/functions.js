// Writes one random function in two ways: with the macros, or as a reference in which an early return is an exception
// that the function catches.
const { Dice } = require('../generate/dice');
const { expression, kinds, pattern } = require('./expressions');

/** `jumps` are the `break` and `continue` statements that are legal here. */
function statement(g, depth, jumps) {
  const { dice, id } = g;
  const e = () => expression(g, dice.below(4));
  const { items, object } = kinds(g);
  const block = (more = []) =>
    `{ ${dice.several(1, 2, () => statement(g, depth - 1, [...jumps, ...more])).join(' ')} }`;
  const nests = depth > 0;

  function loop(write) {
    const label = `loop${id()}`;
    return `${label}: ${write(() => block(['break', 'continue', `break ${label}`, `continue ${label}`]))}`;
  }

  /** `write` gets a pattern, the source that fits it, and a statement that shows its variables. */
  function declaring(write) {
    const names = [];
    const { target, source } = pattern(g, () => names[names.push(`v${id()}`) - 1], e);
    return write(target, source, `w.see(${id()}, ${names});`);
  }

  const kind = () => dice.pick(['const', 'let', 'var']);
  const test = () => `w.again(${e()})`;
  const counted = (body) => `for (let i = ${e()}; ${test()}; i = [i, ${e()}]) { seen.push(() => i); ${body()} }`;
  const clause = (head) => `${head}: ${block(['break'])}`;
  return dice.weighted(
    [3, () => `${e()};`],
    [3, () => `w.see(${id()}, ${e()});`],
    [2, () => `{ ${kind()} c = ${e()}, d = [c, ${e()}]; w.see(${id()}, d); }`],
    [2, () => declaring((target, source, show) => `{ ${kind()} ${target} = ${source()}; ${show} }`)],
    [1, () => `if (${e()}) return ${e()};`],
    [1, () => `if (${e()}) throw new RangeError(${e()});`],
    [jumps.length > 0 && 3, () => `if (${e()}) ${dice.pick(jumps)};`],
    [nests, () => `if (${e()}) ${block()} else if (${e()}) ${block()}`],
    [nests, () => loop((body) => `while (${test()}) ${body()}`)],
    [nests, () => loop((body) => `do ${body()} while (${test()});`)],
    [nests, () => loop((body) => `for (${e()}; ${test()}; ${e()}) ${body()}`)],
    [nests, () => loop(counted)],
    [nests, () => loop((body) => `for (const item of ${items()}) ${body()}`)],
    [nests, () => loop((body) => `for (${object()}.p in ${object()}) ${body()}`)],
    [nests, () => loop((body) => `for (const row of oql\`from x in ${items()} from y in [1, 2] select x\`) ${body()}`)],
    [nests, () => declaring((target, source, show) => `for (${kind()} ${target} of [${source()}]) ${show}`)],
    [nests, () => `switch (${e()}) { ${clause(`case ${e()}`)} ${clause('default')} ${clause(`case ${e()}`)} }`],
    [nests, () => `try ${block()} ${g.catching('error', block())} finally ${block()}`],
    [nests, () => declaring((target, source, show) => `try { throw ${source()}; } ${g.catching(target, show)}`)],
  );
}

/** The source of a function of the world `w`, with a statement for each seed. */
function writeFunction({ seeds, isAsync }, isReference) {
  let ids = 0;
  const body = (statements) =>
    isReference ? `{ try { ${statements} } catch (exit) { return w.reference.leave(exit); } }` : `{ ${statements} }`;

  const g = {
    isAsync,
    id: () => ++ids,
    arrow(parameter, write) {
      const wasAsync = g.isAsync;
      g.isAsync = false;
      const value = write();
      g.isAsync = wasAsync;
      return `(${parameter}) => ${isReference ? body(`return ${value};`) : value}`;
    },
    call: (write) => `(${g.arrow('', write)})()`,
    catching: (target, statements) =>
      isReference
        ? `catch (thrown) { if (thrown instanceof w.reference.Exit) throw thrown; let ${target} = thrown; ${statements} }`
        : `catch (${target}) { ${statements} }`,
  };
  const statements = seeds.map((seed) => statement(Object.assign(g, { dice: new Dice(seed) }), 2, []));
  const prelude = isReference ? 'const orReturn = w.reference.unwrap, someOrReturn = orReturn;' : '';
  return `${isAsync ? 'async ' : ''}function (w, seen) ${body(`
    ${prelude}
    let a = 1, b = null, f = w.callable(0);
    seen.push(() => [a, b]);
    ${statements.join('\n')}
  `)}`;
}

module.exports = { writeFunction };
