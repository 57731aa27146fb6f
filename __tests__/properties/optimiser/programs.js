// A query of one of the shapes, with its consumer. Most have one place at which the user's code changes the data.
const { code, either, list } = require('../generate/code');
const { Dice } = require('../generate/dice');
const { query, shapes } = require('./shapes');

/** Where that code stands. One place for each program, since a second would hide a guard that misses the first. */
const places = [
  'nowhere',
  'nowhere',
  'nowhere',
  'clause',
  'clause',
  'clause',
  'source',
  'source',
  'consumer',
  'consumer',
];

/** Code that changes the data and gives the value of `text`. */
const meddlings = (text, mayAwait) => [
  code`touch(${text})`,
  ...['impostor.sum', 'impostor.get', 'impostor.test', 'ownImpostor.includes', 'ownTouch', 'replaced', 'parseInt'].map(
    (callee) => code`${callee}(${text})`,
  ),
  code`[[0].some(touch), ${text}][1]`,
  code`[xStored.first(), ${text}][1]`,
  code`[new Set(zMeddling), ${text}][1]`,
  code`[Array.from([0], touch), ${text}][1]`,
  code`[lengthOf(zMeddling), ${text}][1]`,
  code`[${text}].map(touch)[0]`,
  code`[touch\\\`\\\`, ${text}][1]`,
  code`[new Meddler(), ${text}][1]`,
  code`[...zMeddling, ${text}].at(-1)`,
  code`[least = (least + 1) % 5, ${text}][1]`,
  code`[settings.least++, settings.least %= 5, ${text}][2]`,
  code`[ys[turn++ % 9].k = turn % 3, ys[turn % 9].n ^= 1, zs[0].owner.id = turn % 3, ${text}][3]`,
  code`[xs[turn++ % xs.length].n ^= 1, ${text}][1]`,
  code`[delete ys[turn++ % 9].k, ${text}][1]`,
  ...(mayAwait ? Array(6).fill(either(code`(await pause(${text}))`, code`pause(${text})`)) : []),
];

/** What the shapes write with. */
function makeWriter(dice, place, mayAwait, state = { names: 0 }) {
  const source = (plain, meddling) => (place === 'source' && dice.oneIn(2) ? dice.pick(meddling) : dice.pick(plain));
  const lazily = (table) => either(`(from r in ${table} select touch(r))`, `asGroup(${table}).map((r) => touch(r))`);
  return {
    dice,
    newName: () => `v${state.names++}`,
    inSubquery: () => makeWriter(dice, place, false, state),
    firstSource: () => source(['xs'], ['xGenerator', 'xMeddling', 'meddling(xs)', 'xStored', lazily('xs')]),
    joinSource: () => source(['ys', 'ys', 'ySet', 'yOnce'], ['ys', 'meddling(ys)']),
    smallSource: () => source(['zs'], ['zMeddling', 'zMeddling', 'meddling(zs)', lazily('zs')]),
    innerSource: (row) =>
      dice.weighted(
        [12, () => 'ys'],
        [!!row && 3, () => `${row}.list`],
        [!!row && 1, () => `(${row}.j ? ys : zs)`],
        [4, () => dice.pick(['ySet', 'yMap.values()', 'yStored', 'ys.slice(1)', 'yOnce'])],
        [place === 'source' && 3, () => 'zMeddling'],
      ),
    /** Passes on an expression of a row clause, and now and then adds code that changes the data. */
    hazard(text, options = {}) {
      if (place !== 'clause' || !dice.oneIn(2) || state.hasMeddled) return text;
      state.hasMeddled = true;
      return dice.pick(meddlings(text, mayAwait && options.mayAwait !== false));
    },
  };
}

function consumer(dice, rows, isAsync, meddles) {
  const wait = isAsync ? 'await ' : '';
  const change = meddles
    ? dice.pick(['touch()', 'touch()', 'touch(), least = (least + 1) % 5', 'touch(), xs[turn++ % xs.length].n ^= 1'])
    : '0';
  const visit = `(v) => (see(v), ${change}, v)`;
  const limited = dice.oneIn(3)
    ? code`${rows}${dice.pick(['.take(4)', '.skip(2).take(3)', '.chunk(2).take(2)'])}`
    : rows;
  const iterator = isAsync ? 'asyncIterator' : 'iterator';
  return dice.weighted(
    [
      !meddles && 8,
      () => code`see(${wait}${limited}.${dice.pick(['toArray', 'toArray', 'toArray', 'count', 'first'])}());`,
    ],
    [3, () => code`for ${wait}(const v of ${limited}) { see(v); ${change}; }`],
    [1, () => code`${wait}${limited}.${dice.pick(['forEach', 'count', 'every', 'toSet', 'last'])}(${visit});`],
    [1, () => code`${wait}${limited}.reduce((_, v) => (${visit})(v), 0);`],
    [2, () => code`${wait}${rows}.${dice.pick(['map', 'filter', 'takeWhile', 'flatMap'])}(${visit}).take(30).count();`],
    [meddles && 1, () => code`see(${wait}${rows}.zip(meddling(range(0, 30))).toArray());`],
    [meddles && 1, () => code`see(${wait}${rows}.map(touch).toArray());`],
    [
      1,
      () => code`const cursor = ${rows}[Symbol.${iterator}]();
        for (let step; !(step = ${wait}cursor.next()).done; ${change}) see(step.value);`,
    ],
    [meddles && !isAsync && 1, () => code`Array.from(${rows}, ${visit});`],
  );
}

const stored = (text) => either(`oql\`from r in ${text} select r\``, `naiveFrom(${text}, (r) => r).rows`);

/** What a program declares itself, so that the compiler can read it. The first two are harmless. */
const declarations = {
  isLarge: 'const isLarge = (row) => row.n > least;',
  weights: 'const weights = new Map([[0, 1], [1, 5]]);',
  Meddler: 'class Meddler { constructor() { touch(); } }',
  ownImpostor: 'const ownImpostor = { includes: (value) => touch(value) };',
  ownTouch: 'const ownTouch = (value) => touch(value);',
  replaced: 'function replaced(value) { return value; } replaced = touch;',
  parseInt: 'const parseInt = touch;',
  lengthOf: 'const lengthOf = (items) => [...items].length;',
  xStored: code`const xStored = ${stored('xMeddling')};`,
  yStored: code`const yStored = ${stored('ys')};`,
};

/** The body of a function, in both spellings. */
function makeProgram(shape, seed, isAsync) {
  const dice = new Dice(seed);
  const place = dice.pick(places);
  const text = query(...shapes[shape](makeWriter(dice, place, isAsync)));
  const site = either(code`${isAsync ? 'oql.async' : 'oql'}\`${text}\``, { plain: text.plain.replaceAll('\\`', '`') });
  const consume = (rows) => code`{ ${consumer(dice, rows, isAsync, place === 'consumer')} }`;
  // What one run has worked out must not outlive it.
  const runs = dice.oneIn(2)
    ? consume(site)
    : code`const rows = ${site};\n  ${consume('rows')}\n  touch(touch(least++));\n  ${consume('rows')}`;
  const needed = Object.entries(declarations).filter(([name]) => runs.macro.includes(name));
  return code`let least = 2, turn = 0;\n  ${list([...needed.map(([, text]) => text), runs], '\n  ')}`;
}

module.exports = { makeProgram };
