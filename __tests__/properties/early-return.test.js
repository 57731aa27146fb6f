// A random function with `orReturn` and `someOrReturn` in every position must do what it does when they throw and it
// catches: the same value or kind of error, and the same side effects in the same order. Each early return that it
// reaches gets its turn to fail.
const fc = require('fast-check');
const { run } = require('../support/compile');
const { writeFunction } = require('./early-return/functions');
const { createWorld } = require('./early-return/world');
const { seed } = require('./generate/dice');
const { settings, timeLimit } = require('./settings');

const IMPORTS = "import { oql, pipe, pipeRes, orReturn, someOrReturn } from 'oql.macro';";
const MOST_FAILURES = 40;

const load = (code) =>
  run(`${IMPORTS} export default ${code}`, { filename: 'input.jsx', globals: { h: (...parts) => parts } }).default;

async function observe(target, worldSeed, failing) {
  const w = createWorld(worldSeed, failing);
  const closures = [];
  let outcome;
  try {
    outcome = `returned ${w.show(await target(w, closures))}`;
  } catch (error) {
    outcome = `threw ${w.show(error)}`;
  }
  return { outcome, variables: closures.map((read) => w.show(read())), log: w.log.join('\n'), wrapped: w.wrapped };
}

const functions = fc.record({ seeds: fc.array(seed, { minLength: 1, maxLength: 2 }), isAsync: fc.boolean() });

test(
  'an early return does what a caught exception does',
  async () => {
    let earlyReturns = 0;
    const property = fc.asyncProperty(functions, seed, async (plan, worldSeed) => {
      const code = writeFunction(plan, false);
      const [actual, reference] = [load(code), load(writeFunction(plan, true))];
      const { wrapped } = await observe(reference, worldSeed, -1);
      for (let failing = -1; failing < Math.min(wrapped, MOST_FAILURES); failing++) {
        const expected = await observe(reference, worldSeed, failing);
        expect({ code, failing, ...(await observe(actual, worldSeed, failing)) }).toEqual({
          code,
          failing,
          ...expected,
        });
        if (expected.outcome.startsWith('returned failure')) earlyReturns++;
      }
    });
    const parameters = settings(20);
    await fc.assert(property, parameters);
    expect(earlyReturns).toBeGreaterThan(parameters.numRuns);
  },
  timeLimit,
);
