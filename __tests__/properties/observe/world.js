// The variables that generated code sees, and the record of what it did with them.
const { Dice } = require('../generate/dice');
const { naiveFrom } = require('../reference/clauses');
const { isMissing } = require('../reference/keys');
const { makeSource, Planned, watched } = require('./sources');

/** Ends a run that would take the reference's nested loops too long. */
class TooMuchWork extends Error {}
const WORK_LIMIT = 20_000_000;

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

function fail() {
  throw new Planned('on purpose');
}

function makeWorld([t0, t1, t2], seed, isReference) {
  const watch = { log: [], iterators: [], hasFailedToClose: false, mayThrow: false, work: 0 };
  const dice = new Dice(seed);
  const fatal = dice.oneIn(2) ? dice.below(6) : 'nothing';
  const sourceMaker = (mayBeAsync) => (site, items) => {
    watch.log.push(['source', site]);
    return makeSource(dice, items, watch, { mayBeAsync, isReference });
  };
  const referee = {
    step(cost) {
      if ((watch.work += cost) > WORK_LIMIT) throw new TooMuchWork();
      return true;
    },
    allowError: () => (watch.mayThrow = true),
  };
  const variables = {
    t0,
    t1,
    t2,
    digit,
    byDigit,
    fail,
    limit: 3,
    naiveFrom: naiveFrom(referee),
    source: sourceMaker(false),
    asyncSource: sourceMaker(true),
    iterable: (items) => watched(items, watch, {}),
    asyncIterable: (items) => watched(items, watch, { isAsync: !isReference }),
    note: (site, value) => (watch.log.push(['note', site]), value),
    // `see` is for what comes out of a query, and `peek` for a row on its way through a callback.
    peek: (value) => (watch.log.push(['peek', value]), value),
    see: (value) => (watch.log.push(['see', value]), value),
    risky: (value) => (value === fatal ? fail() : value),
    stepOf: ({ done, value }) => (done ? 'done' : [value]),
    toResult: (value) => (digit(value) === 4 ? { ok: false, error: value } : { ok: true, value }),
    // Rows are handled one at a time, so an async query must do just what its twin without the promises does.
    later: (value) => (isReference ? value : Promise.resolve(value)),
    unawaited(value) {
      if (isReference) throw new TypeError('a promise as a condition or key');
      return Promise.resolve(value);
    },
  };
  return { watch, variables };
}

const variableNames = Object.keys(makeWorld([], 0, true).variables);

module.exports = { TooMuchWork, makeWorld, variableNames };
