// The ways of consuming a query. One written at the call site is fused into the query's loops; a stored query is not.
const { count } = require('./clauses');
const { code, either, list } = require('./code');
const { Dice } = require('./dice');
const { aggregate } = require('./expressions');

function callbacks({ dice, isAsync }) {
  const maybeLater = (text) => (isAsync && dice.oneIn(2) ? `later(${text})` : text);
  const body = (parameters, text) =>
    `(${parameters}) => ${dice.oneIn(4) ? `{ return ${maybeLater(text)}; }` : maybeLater(text)}`;
  const test = (operator) =>
    dice.pick([
      body('v, n', `(peek(v), n ${operator} ${dice.below(4)})`),
      body('v', `digit(peek(v)) ${operator} 2`),
      body('v, n', `risky(n) ${operator} 4`),
    ]);
  return { body, test };
}

function lazyMethod(place, { text, type }) {
  const { dice, isAsync } = place;
  const { body, test } = callbacks(place);
  const flatten = (items) => code`${text}.flatMap(${body('v, n', items)})`;
  return dice.weighted(
    [4, () => ({ text: code`${text}.take(${count(place)})`, type })],
    [2, () => ({ text: code`${text}.drop(${count(place)})`, type })],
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
    [2, () => code`${text}.first()`],
    [1, () => code`${text}.forEach(${dice.pick(['see', body('v, n', 'see([v, risky(n)])')])})`],
    [
      1,
      () =>
        code`${text}.reduce(${body('total, v, n', 'digit(total) + digit(see(v)) + n')}${dice.pick(['', ', 0', ', undefined'])})`,
    ],
    [2, () => code`${text}.${dice.pick(['some', 'find'])}(${test('===')})`],
    [1, () => code`${text}.every(${test('!==')})`],
    [4, () => aggregate(place, text, type)],
    [isAsync && 1, () => code`${text}.${dice.pick(['count', 'sum', 'average', 'min', 'max'])}((v) => later(digit(v)))`],
    [type.holds === 'pair' && 12, () => code`${text}.toMap()`],
    [type.holds === 'result' && 24, () => code`${text}.toResult()`],
    [!isAsync && 3, () => dice.pick([code`[...${text}]`, code`[0, ...${text}, 1]`, code`Array.from(${text})`])],
    [!isAsync && type.holds !== 'deferred' && 1, () => code`JSON.stringify(${text})`],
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
  while (dice.oneIn(3)) query = lazyMethod(place, query);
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
function makeConsumer(query, { way, seed }, { isAsync, counts }) {
  const dice = new Dice(seed);
  let made = 0;
  const place = { dice, isAsync, counts, variables: [], hasEffects: false, depth: 2, newName: () => `p${made++}` };
  const site = either(code`${isAsync ? 'oql.async' : 'oql'}\`\n    ${query.text}\n  \``, query.text);
  if (way === 'toArray') return code`see(${isAsync ? 'await ' : ''}${site}.toArray());`;
  if (way === 'in place') return statement(place, { ...query, text: site }, false);
  const runs = dice.several(1, 2, () => statement(place, { ...query, text: 'stored' }, true));
  // A run reads `limit` afresh, while a count keeps the value it had.
  return code`const stored = ${site};\n  see('made');\n  limit++;\n  ${list(runs, '\n  limit--;\n  ')}`;
}

module.exports = { makeConsumer };
