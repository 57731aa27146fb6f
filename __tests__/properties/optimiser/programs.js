// A query of one of the shapes, with its consumer. Most have one place at which the user's code changes the data.
const { code, either, list } = require('../generate/code');
const { Dice } = require('../generate/dice');
const { query } = require('../generate/spell');
const { awaited, consumers, firstSources, inClause, smallSources } = require('./meddling');
const { shapes } = require('./shapes');

/** Where that code stands. One place for each program, since a second would hide a guard that misses the first. */
const places = ['nowhere', 'nowhere', 'clause', 'source', 'consumer'];

/** What the shapes write with. */
function makeWriter(dice, place, mayAwait, state = { names: 0 }) {
  const source = (plain, meddling) => (place === 'source' && dice.oneIn(2) ? dice.pick(meddling) : dice.pick(plain));
  return {
    dice,
    newName: () => `v${state.names++}`,
    inSubquery: () => makeWriter(dice, place, false, state),
    firstSource: () => source(['xs'], firstSources),
    joinSource: () => source(['ys', 'ys', 'ySet', 'yOnce'], ['ys', 'meddling(ys)']),
    smallSource: () => source(['zs'], smallSources),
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
      const isAwaited = mayAwait && options.mayAwait !== false && dice.oneIn(2);
      return (isAwaited ? awaited : dice.pick(Object.values(inClause)))(text);
    },
  };
}

function consumer(dice, rows, wait, meddles) {
  const changes = ['touch()', 'touch()', '(touch(), least = (least + 1) % 5)', '(touch(), xs[0].n ^= 1)'];
  const limit = dice.oneIn(3) ? dice.pick(['.take(4)', '.skip(2).take(3)', '.chunk(2).take(2)']) : '';
  const limited = code`${rows}${limit}`;
  if (meddles || dice.oneIn(4))
    return dice.pick(Object.values(consumers))(limited, meddles ? dice.pick(changes) : 0, wait);
  return code`see(${wait}${limited}.${dice.pick(['toArray', 'toArray', 'toArray', 'count', 'first'])}());`;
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
  yPairs: either('const yPairs = oql`from r in ys select [r.j]`;', 'const yPairs = asGroup(ys).map((r) => [r.j]);'),
  yStored: code`const yStored = ${stored('ys')};`,
};

/** The body of a function, in both spellings. `consume` writes a statement that consumes the query that it is given. */
function programOf(clauses, consume, { isAsync = false, isStored }) {
  const text = query(...clauses);
  const site = either(code`${isAsync ? 'oql.async' : 'oql'}\`${text}\``, { plain: text.plain.replaceAll('\\`', '`') });
  const run = (rows) => code`{ ${consume(rows, isAsync ? 'await ' : '')} }`;
  // What one run has worked out must not outlive it.
  const runs = isStored
    ? code`const rows = ${site};\n  ${run('rows')}\n  touch(least++);\n  ${run('rows')}`
    : run(site);
  const needed = Object.entries(declarations).filter(([name]) => runs.macro.includes(name));
  return { isAsync, body: list(['let least = 2;', ...needed.map(([, declaration]) => declaration), runs], '\n  ') };
}

function randomProgram(shape, seed) {
  const dice = new Dice(seed);
  const [place, isAsync, isStored] = [dice.pick(places), dice.oneIn(8), dice.oneIn(3)];
  const clauses = shapes[shape](makeWriter(dice, place, isAsync));
  return programOf(clauses, (rows, wait) => consumer(dice, rows, wait, place === 'consumer'), { isAsync, isStored });
}

module.exports = { programOf, randomProgram };
