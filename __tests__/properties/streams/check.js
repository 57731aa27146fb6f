// The property of streams.test.js. It runs as a process of its own, since it watches for what would end a process.
const { setImmediate: turn } = require('node:timers/promises');
const fc = require('fast-check');
const { Dice, seed } = require('../generate/dice');
const { compileBoth, firstDifference } = require('../observe/compare');
const { naiveFrom } = require('../reference/clauses');
const { Referee } = require('../reference/referee');
const { settings } = require('../settings');
const { makeProgram } = require('./programs');
const { kinds } = require('./sources');

const names = ['s0', 's1', 's2', 's3', 'begin', 'drive', 'naiveFrom', 'pause', 'see', 'work'];

/** Nothing here waits for a timer or a file, so time is counted in turns of the event loop. */
const PATIENCE = 400;
const LONGEST_DELAY = 6;

async function turns(count) {
  for (let left = count; left > 0; left--) await turn();
}

/** What the promise gives, or `fallback` if it takes longer than any honest answer can. */
async function patiently(promise, fallback, patience) {
  let hasSettled = false;
  const note = () => (hasSettled = true);
  promise.then(note, note);
  for (let left = patience; left > 0 && !hasSettled; left--) await turn();
  return hasSettled ? promise : fallback;
}

/** The reference has come to a source that has no more rows and does not end. */
class Idle extends Error {}

let escaped = [];
process.on('unhandledRejection', (error) => escaped.push(error));
process.on('uncaughtException', (error) => escaped.push(error));

function makePlan(dice, at) {
  const kind = dice.pick(kinds);
  const items = dice.several(0, 4, () => `${1 + dice.below(3)}`);
  return {
    kind,
    items,
    failure: dice.oneIn(5) ? new Error(`s${at} failed`) : undefined,
    failsAt: kind.failsLate ? dice.below(items.length + 1) : 0,
    isEndless: !!kind.canIdle && dice.oneIn(5),
  };
}

async function runReference(program, plans, fatal) {
  const reached = new Set();
  const seen = [];
  const twin = ({ items, failure, failsAt, isEndless }, at) => ({
    *[Symbol.iterator]() {
      reached.add(at);
      yield* failure ? items.slice(0, failsAt) : items;
      if (failure || isEndless) throw failure ?? new Idle('idle');
    },
  });
  const see = (row) => seen.push(JSON.stringify(row));
  const outcome = await program({
    ...Object.fromEntries(plans.map((plan, at) => [`s${at}`, twin(plan, at)])),
    naiveFrom: naiveFrom(new Referee()),
    see,
    begin() {},
    pause() {},
    drive: (iterator) => Array.from(iterator, see),
    work: (row, index) => workOn(row, index, fatal),
  }).catch((error) => error);
  return { seen, reached, outcome: outcome?.message ?? 'done', isIdle: outcome instanceof Idle };
}

function workOn(row, index, fatal) {
  if (index >= fatal) throw new Error(`work on row ${index} failed`);
  return `${index}:${row}`;
}

async function runCompiled(program, used, plans, fatal, dice) {
  const delay = () => turns(dice.below(LONGEST_DELAY));
  let begin;
  const begun = new Promise((resolve) => (begin = resolve)).then(() => turn());
  const made = new Map(used.map((at) => [at, plans[at].kind.make({ ...plans[at], delay }, begun)]));
  const seen = [];
  const calls = { now: 0, most: 0 };
  const see = (row) => seen.push(JSON.stringify(row));
  const running = program({
    ...Object.fromEntries([...made].map(([at, { source }]) => [`s${at}`, source])),
    see,
    begin,
    pause: delay,
    // Reads until nothing more comes, and then leaves with a `next()` still pending.
    async drive(iterator) {
      await delay();
      for (;;) {
        const step = await patiently(iterator.next(), undefined, PATIENCE);
        if (step?.done) return;
        if (!step) return iterator.return().then(() => Promise.reject(new Idle('idle')));
        see(step.value);
      }
    },
    async work(row, index) {
      calls.most = Math.max(calls.most, ++calls.now);
      await delay();
      calls.now--;
      return workOn(row, index, fatal);
    },
  });
  const outcome = await patiently(
    running.catch((error) => error ?? 'nothing'),
    new Error('it hangs'),
    10 * PATIENCE,
  );
  // Lets whatever is still on its way fail.
  await turns(6 * LONGEST_DELAY);
  return { seen, made, calls, outcome: outcome === undefined ? 'done' : (outcome.message ?? JSON.stringify(outcome)) };
}

async function problemOf({ body, used, takesNothing, limit }, programs, plans, dice, tally) {
  const fatal = dice.oneIn(4) ? dice.below(4) : Infinity;
  const expected = await runReference(programs.reference, plans, fatal);
  // Only a consumer that holds the iterator can leave a query that waits.
  if (expected.isIdle && !body.macro.includes('drive')) return undefined;
  escaped = [];
  const actual = await runCompiled(programs.compiled, used, plans, fatal, dice);
  tally[expected.isIdle ? 'idle' : expected.outcome === 'done' ? 'finished' : 'failed']++;
  tally.overlapped += actual.calls.most > 1;
  if (escaped.length > 0) return `The process would end with ${escaped[0]?.stack ?? JSON.stringify(escaped[0])}`;
  if (actual.calls.most > limit) return `${actual.calls.most} calls ran at once`;
  const difference = firstDifference([...actual.seen, actual.outcome], [...expected.seen, expected.outcome]);
  if (difference) return difference;
  for (const [at, { faults }] of actual.made) {
    // `mapConcurrent` reads ahead.
    const mayBeReached = expected.reached.has(at) || (!!limit && !takesNothing);
    const fault = (await faults({ isUntouched: takesNothing, mayBeReached })).find(Boolean);
    if (fault) return `s${at}: ${fault}`;
  }
}

async function check([programSeed, dataSeeds], tally) {
  const program = makeProgram(programSeed);
  const [programs] = compileBoth([program.body], names, true);
  for (const dataSeed of dataSeeds) {
    const dice = new Dice(dataSeed);
    const plans = dice.several(4, 4, (at) => makePlan(dice, at));
    const problem = await problemOf(program, programs, plans, dice, tally);
    if (!problem) continue;
    const show = ({ kind, failure, failsAt, ...plan }) =>
      `${kind.name ?? kind.make.name} ${JSON.stringify({ ...plan, failsAt: failure && failsAt })}`;
    throw new Error(
      [problem, program.body.macro, ...program.used.map((at) => `s${at}: ${show(plans[at])}`)].join('\n'),
    );
  }
}

const tally = { finished: 0, failed: 0, idle: 0, overlapped: 0 };
const recipe = fc.tuple(seed, fc.noBias(fc.array(seed, { minLength: 1, maxLength: 24, size: 'max' })));
fc.assert(
  fc.asyncProperty(recipe, (value) => check(value, tally)),
  settings(100),
).then(
  () => console.log(JSON.stringify({ tally })),
  (error) => console.log(JSON.stringify({ failure: error.message })),
);
