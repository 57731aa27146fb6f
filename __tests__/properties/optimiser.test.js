// No rewrite of the optimiser changes the answer of the query as written: neither its rows nor its error, even where
// the user's code changes the data between rows.
const fc = require('fast-check');
const { oneOf, seed } = require('./generate/dice');
const { compileBoth, firstDifference, observe } = require('./observe/compare');
const { randomProgram } = require('./optimiser/programs');
const { shapes } = require('./optimiser/shapes');
const { traps } = require('./optimiser/traps');
const { makeWorld, variableNames } = require('./optimiser/world');
const { settings, timeLimit } = require('./settings');

const dataSets = (count, ...sizes) =>
  fc.noBias(
    fc.array(fc.record({ seed, sizes: fc.tuple(...sizes.map(oneOf)) }), {
      minLength: 1,
      maxLength: count,
      size: 'max',
    }),
  );

const isFromOwnCode = ({ error }) => /^Cannot read prop/.test(error?.message);

/** The message of an error from the query's own code is the same in both spellings. The runtime's has its own words. */
function difference(...runs) {
  const outcomeOf = ({ error }) => (runs.every(isFromOwnCode) ? error.message : (error?.name ?? 'no error'));
  return firstDifference(...runs.map((run) => [...run.events, outcomeOf(run)]));
}

/** Compiles a program, and gives a function that checks it on one data set. */
function checker({ body, isAsync }, tally, options) {
  const [{ compiled, reference }] = compileBoth([body], variableNames, isAsync);
  return async (dataSet) => {
    const expected = await observe(reference, makeWorld(dataSet, true, options), String, true);
    if (!expected) return;
    const actual = await observe(compiled, makeWorld(dataSet, false, options), String, false);
    tally[expected.error ? 'threw' : 'finished']++;
    const problem = difference(actual, expected);
    if (problem) throw new Error(`${problem}\n\n  ${body.macro}\n\n${actual.error?.stack ?? ''}`);
  };
}

test.each(Object.keys(shapes))(
  'random queries with %s give the rows and errors of the query as written',
  async (shape) => {
    const tally = { finished: 0, threw: 0 };
    // An index is built after at most 16 scans of 100 rows.
    const data = dataSets(8, [1, 8, 20, 24, 24], [0, 10, 100, 100, 100], [0, 4, 4, 6]);
    const property = fc.asyncProperty(seed, data, async (programSeed, sets) => {
      const check = checker(randomProgram(shape, programSeed), tally, shapes[shape]);
      for (const dataSet of sets) await check(dataSet);
    });
    await fc.assert(property, settings(40));
    expect(tally.finished).toBeGreaterThan(tally.threw);
  },
  timeLimit,
);

test.each([...traps()])(
  'trap: %s',
  async (_, program) => {
    const tally = { finished: 0, threw: 0 };
    const check = checker(program, tally);
    const property = fc.asyncProperty(seed, async (dataSeed) => {
      const sizes = [20, 100, 4];
      await check({ seed: dataSeed, sizes, flaw: 'none' });
      if (program.needsFlaws) for (const flaw of [0, 1]) await check({ seed: dataSeed, sizes, flaw });
    });
    await fc.assert(property, settings(program.needsFlaws ? 8 : 4));
    expect(tally.finished).toBeGreaterThan(0);
  },
  timeLimit,
);
