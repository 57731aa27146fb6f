// The ways of consuming a query. One written at the call site is fused into the query's loops; a stored query is not.
const { count } = require('./clauses');
const { code, either, list } = require('./code');
const { Dice } = require('./dice');
const { aggregate, callback, equalityKey, statistic, VALUE } = require('./expressions');

function callbacks({ dice, isAsync }) {
  const maybeLater = (text) => (isAsync && dice.oneIn(2) ? `later(${text})` : text);
  const body = (parameters, text) =>
    `(${parameters}) => ${dice.oneIn(4) ? `{ return ${maybeLater(text)}; }` : maybeLater(text)}`;
  const test = (operator) =>
    !isAsync && dice.oneIn(40)
      ? '(v) => unawaited(v)'
      : dice.pick([
          body('v, n', `(peek(v), n ${operator} ${dice.below(4)})`),
          body('v', `digit(peek(v)) ${operator} 2`),
          body('v, n', `risky(n) ${operator} 4`),
        ]);
  return { body, test };
}

/** The argument of `concat`, `zip` or a set operation. */
function other({ dice, isAsync }, column) {
  const items = dice.pick(['t0', 't1', 't1']) + (column ? `.map((row) => row?.${column})` : '');
  return dice.weighted(
    [4, () => items],
    [3, () => `iterable(${items})`],
    [isAsync && 4, () => `asyncIterable(${items})`],
    [1, () => dice.pick(["'a😀'", '[]', 'range(0, 3)', `new Set(${items})`])],
  );
}

/** Rows and items are of the same column, so that some are equal. */
function setOperation(place, { text, type }) {
  const { dice } = place;
  const column = dice.oneIn(4) ? undefined : dice.pick(['a', 'k', 'k']);
  const rows = column ? code`${text}.map((v) => (Array.isArray(v) ? v[0] : v)?.${column})` : text;
  const method = dice.pick(['union', 'intersect', 'except']);
  return { text: code`${rows}.${method}(${other(place, column)})`, type: column || method === 'union' ? VALUE : type };
}

function lazyMethod(place, { text, type }) {
  const { dice, isAsync } = place;
  const { body, test } = callbacks(place);
  const size = dice.oneIn(20) ? dice.pick([0, 1.5]) : dice.pick([1, 2, 3]);
  const flatten = (items) => code`${text}.flatMap(${body('v, n', items)})`;
  return dice.weighted(
    [4, () => ({ text: code`${text}.take(${count(place)})`, type })],
    [2, () => ({ text: code`${text}.${dice.pick(['drop', 'skip'])}(${count(place)})`, type })],
    [2, () => ({ text: code`${text}.${dice.pick(['takeWhile', 'dropWhile'])}(${test('!==')})`, type })],
    [1, () => ({ text: code`${text}.distinct(${dice.oneIn(2) ? '' : callback(place, type, equalityKey)})`, type })],
    [1, () => ({ text: code`${text}.chunk(${size})`, type: { kind: 'list', item: type } })],
    [1, () => ({ text: code`${text}.concat(${other(place)})`, type: VALUE })],
    [1, () => ({ text: code`${text}.zip(${other(place)})`, type: { kind: 'value', holds: 'pair' } })],
    [3, () => setOperation(place, { text, type })],
    [2, () => ({ text: code`${text}.filter(${test('!==')})`, type })],
    [2, () => ({ text: code`${text}.map(${body('v, n', '[risky(n), v]')})`, type: { kind: 'value', holds: 'pair' } })],
    [1, () => ({ text: code`${text}.map(peek)`, type })],
    [1, () => ({ text: flatten('[v, v].slice(n % 3)'), type })],
    [1, () => ({ text: flatten(`${isAsync ? 'asyncIterable' : 'iterable'}([v, v])`), type })],
  );
}

/** An expression that consumes the query. */
function method(place, { text, type }) {
  const { dice, isAsync } = place;
  const { body, test } = callbacks(place);
  const call = dice.weighted(
    [8, () => code`${text}.toArray()`],
    [2, () => code`${text}.${dice.pick(['collect', 'toSet', 'toOption'])}()`],
    [3, () => code`${text}.${dice.pick(['first', 'first', 'last'])}()`],
    [1, () => code`${text}.toSet(${body('v', 'digit(v)')})`],
    [1, () => code`${text}.toMap(${body('v', 'digit(v)')}${dice.oneIn(2) ? '' : `, ${body('v', '[v]')}`})`],
    [dice.oneIn(4), () => code`${text}.${dice.pick(['toArray(digit)', 'collect(digit)', 'toMap()'])}`],
    [3, () => statistic({ ...place, awaitsAnswer: isAsync }, code`${text}.`, type)],
    [1, () => code`${text}.forEach(${dice.pick(['see', body('v, n', 'see([v, risky(n)])')])})`],
    [
      1,
      () =>
        code`${text}.reduce(${body('total, v, n', 'digit(total) + digit(see(v)) + n')}${dice.pick(['', ', 0', ', undefined'])})`,
    ],
    [2, () => code`${text}.${dice.pick(['some', 'find', 'first', 'last'])}(${test('===')})`],
    [1, () => code`${text}.every(${test('!==')})`],
    [4, () => aggregate({ ...place, awaitsAnswer: isAsync }, text, type)],
    [isAsync && 1, () => code`${text}.${dice.pick(['count', 'sum', 'average', 'min', 'max'])}((v) => later(digit(v)))`],
    [(type.holds === 'pair' || type.kind === 'group') && 12, () => code`${text}.toMap()`],
    [type.holds === 'result' && 24, () => code`${text}.toResult()`],
    [!isAsync && 3, () => dice.pick([code`[...${text}]`, code`[0, ...${text}, 1]`, code`Array.from(${text})`])],
    // What a window has besides its methods is not fixed.
    [!isAsync && !place.hasWindow && type.holds !== 'deferred' && 1, () => code`JSON.stringify(${text})`],
  );
  return isAsync ? code`await ${call}` : call;
}

function loop({ dice, isAsync }, { text }) {
  const stop = dice.below(4);
  const exit = dice.pick(['', '', 'break;', 'continue;', 'break outer;', 'continue outer;', 'return;', 'fail();']);
  return code`outer: for (let once = 0, n = 0; once < 1; once++) {
    for ${isAsync ? 'await ' : ''}(const v of ${text}) { see(v); if (n++ === ${stop}) { ${exit} } see(n); }
    see('after');
  }`;
}

/** Drives iterators by hand: one, or two of the same query in turns. */
function steps({ dice, isAsync }, { text }, iterators) {
  const wait = isAsync ? 'await ' : '';
  const step = (name) => `see(stepOf(${wait}${name}.next()));`;
  return list(
    [
      ...iterators.map((name) => code`const ${name} = ${text}[Symbol.${isAsync ? 'asyncIterator' : 'iterator'}]();`),
      `try { ${[...iterators, ...dice.several(0, 6, () => dice.pick(iterators))].map(step).join(' ')} }`,
      // A finished iterator stays finished, whether it ran out, threw or was closed.
      `finally { ${iterators.reduce((rest, name) => `try { ${wait}${name}.return(); ${wait}${name}.return(); ${step(name)} } finally { ${rest} }`, '')} }`,
    ],
    '\n  ',
  );
}

function statement(place, query, isStored) {
  const { dice, isAsync } = place;
  for (let n = 0; n < place.leastMethods || dice.oneIn(3); n++) query = lazyMethod(place, query);
  const text = dice.weighted(
    [6, () => code`see(${method(place, query)});`],
    [6, () => code`const answer = ${method(place, query)};\n  see(answer);`],
    [4, () => loop(place, query)],
    [!isAsync && 1, () => code`const [one, , three] = ${query.text};\n  see([one, three]);`],
    [2, () => steps(place, query, ['cursor'])],
    [isStored && 2, () => steps(place, query, ['cursor', 'rival'])],
  );
  return code`{ ${text} }`;
}

/** The body of a function that makes the query and consumes it: `toArray`, `in place` or `stored`. */
function makeConsumer(query, { way, seed }, { isAsync, counts, leastMethods = 0 }) {
  const dice = new Dice(seed);
  let made = 0;
  const place = { dice, isAsync, counts, variables: [], hasEffects: false, depth: 2, newName: () => `p${made++}` };
  Object.assign(place, { leastMethods, hasWindow: query.text.macro.includes('window') });
  const site = either(code`${isAsync ? 'oql.async' : 'oql'}\`\n    ${query.text}\n  \``, query.text);
  if (way === 'toArray') return code`see(${isAsync ? 'await ' : ''}${site}.toArray());`;
  if (way === 'in place') return statement(place, { ...query, text: site }, false);
  const runs = dice.several(1, 2, () => statement(place, { ...query, text: 'stored' }, true));
  // A run reads `limit` afresh, while a count keeps the value it had.
  return code`const stored = ${site};\n  see('made');\n  limit++;\n  ${list(runs, '\n  limit--;\n  ')}`;
}

module.exports = { makeConsumer };
