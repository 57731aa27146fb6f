// The variables that generated code sees, and the record of what it did with them.
const runtime = require('../../../dist/runtime');
const { run } = require('../../support/compile');
const { Dice } = require('../generate/dice');
const { naiveFrom } = require('../reference/clauses');
const { isMissing } = require('../reference/keys');
const { Referee } = require('../reference/referee');
const { Group, range } = require('../reference/results');
const { makeSource, Planned, watched } = require('./sources');

// Looking up a global is slow in Jest's sandbox.
const { BigInt, Math, Promise } = globalThis;

/** A number from 0 to 4 for any value at all, so that conditions work whatever is in scope. */
function digit(value) {
  if (typeof value === 'number') return value % 1 === 0 ? (value < 0 ? -value : value + 0) % 5 : 1;
  if (typeof value === 'string') return (value.charCodeAt(value.length - 1) || 0) % 5;
  if (typeof value?.id === 'number') return value.id % 5;
  return value ? 3 : 0;
}

function byDigit(a, b) {
  if (isMissing(a) || isMissing(b)) throw new Error('`using` saw a missing key');
  return digit(a) - digit(b);
}

const sortSomething = run(
  `import oql from 'oql.macro'; export default () => oql('from n in [3, 1, 2] orderby n select n').toArray();`,
).default;

/** The first six give the order of `byDigit`, each in its own way. The last two are mistakes. */
const comparators = {
  byDigit,
  byBigint: (a, b) => BigInt(byDigit(a, b)),
  byBoolean: (a, b) => byDigit(a, b) > 0,
  bySignOrNothing: (a, b) => byDigit(a, b) || undefined,
  byTruthOrNothing: (a, b) => (byDigit(a, b) === 0 ? undefined : byDigit(a, b) > 0),
  byDigitAfterSorting: (a, b) => byDigit(a, b) * sortSomething()[0],
  byPromise: async (a, b) => byDigit(a, b),
  byNaN: () => NaN,
};

/** Lets two ways of working out a statistic differ in their last digits. No simple fraction lies on a boundary. */
const rounded = (value) => (typeof value === 'number' ? Math.floor(value * 64 + Math.LN2) : value);

/** Keeps the squares of a variance within the range, and the precision, of numbers. */
const moderate = (value) => (typeof value === 'number' && Math.abs(value) > 1000 ? 1000 : value);

function fail() {
  throw new Planned('on purpose');
}

/** What all generated programs see, whatever their data. */
function commonVariables(watch, isReference) {
  return {
    digit,
    fail,
    rounded,
    naiveFrom: naiveFrom(watch.referee),
    asGroup: (items) => items && new Group(undefined, items),
    range: isReference ? range : runtime.range,
    // `see` is for what comes out of a query, and `peek` for a row on its way through a callback.
    peek: (value) => (watch.log.push(['peek', value]), value),
    see: (value) => (watch.log.push(['see', value]), value),
    // Rows are handled one at a time, so an async query must do just what its twin without the promises does.
    later: (value) => (isReference ? value : Promise.resolve(value)),
  };
}

const makeWatch = () => ({ log: [], iterators: [], named: 0, hasFailedToClose: false, referee: new Referee() });

function makeWorld([t0, t1, t2], seed, isReference) {
  const watch = makeWatch();
  const dice = new Dice(seed);
  const fatal = dice.oneIn(2) ? dice.below(6) : 'nothing';
  const sourceMaker = (mayBeAsync) => (site, items) => {
    watch.log.push(['source', site]);
    return makeSource(dice, items, watch, { mayBeAsync, isReference });
  };
  const variables = {
    t0,
    t1,
    t2,
    ...commonVariables(watch, isReference),
    ...comparators,
    moderate,
    limit: 3,
    source: sourceMaker(false),
    asyncSource: sourceMaker(true),
    iterable: (items) => watched(items, watch, {}),
    asyncIterable: (items) => watched(items, watch, { isAsync: !isReference, opensEarly: true }),
    note: (site, value) => (watch.log.push(['note', site]), value),
    risky: (value) => (value === fatal ? fail() : value),
    stepOf: ({ done, value }) => (done ? 'done' : [value]),
    toResult: (value) => (digit(value) === 4 ? { ok: false, error: value } : { ok: true, value }),
    unawaited(value) {
      if (isReference) throw new TypeError('a promise as a condition or key');
      return Promise.resolve(value);
    },
  };
  return { watch, variables };
}

const variableNames = Object.keys(makeWorld([], 0, true).variables);

module.exports = { commonVariables, makeWatch, makeWorld, variableNames };
