// No rewrite of the optimiser changes the answer of the query as written: neither its rows nor its error, even where
// the user's code changes the data between rows.
const fc = require('fast-check');
const { oneOf, seed } = require('./generate/dice');
const { compileBoth, firstDifference, observe } = require('./observe/compare');
const { makeProgram } = require('./optimiser/programs');
const { shapes } = require('./optimiser/shapes');
const { makeWorld, variableNames } = require('./optimiser/world');
const { settings, timeLimit } = require('./settings');

// An index is built after at most 16 scans of 100 rows.
const sizes = fc.tuple(oneOf([1, 8, 20, 24, 24]), oneOf([0, 10, 100, 100, 100]), oneOf([0, 4, 4, 6]));
const dataSets = fc.array(fc.record({ seed, sizes }), { minLength: 1, maxLength: 12, size: 'max' });

/** The message of an error from the query's own code is the same in both spellings. The runtime's has its own words. */
const outcomeOf = ({ error }) =>
  error ? `${error.name}${/^Cannot read prop/.test(error.message) ? `: ${error.message}` : ''}` : 'no error';

async function check({ shape, seed, isAsync, data }, tally) {
  const body = makeProgram(shape, seed, isAsync);
  const [{ compiled, reference }] = compileBoth([body], variableNames, isAsync);
  for (const dataSet of data) {
    const expected = await observe(reference, makeWorld(dataSet, true, shapes[shape]), String, true);
    if (!expected) continue;
    const actual = await observe(compiled, makeWorld(dataSet, false, shapes[shape]), String, false);
    tally[expected.error ? 'threw' : 'finished']++;
    const problem = firstDifference([...actual.events, outcomeOf(actual)], [...expected.events, outcomeOf(expected)]);
    if (problem) throw new Error(`${problem}\n\n  ${body.macro}\n\n${actual.error?.stack ?? ''}`);
  }
}

test.each(Object.keys(shapes))(
  '%s gives the rows and errors of the query as written',
  async (shape) => {
    const tally = { finished: 0, threw: 0 };
    const recipe = fc.record({
      shape: fc.constant(shape),
      seed,
      isAsync: oneOf([false, false, false, false, true]),
      data: fc.noBias(dataSets),
    });
    await fc.assert(
      fc.asyncProperty(recipe, (value) => check(value, tally)),
      settings(80),
    );
    expect(tally.finished).toBeGreaterThan(tally.threw);
  },
  timeLimit,
);
