// Runs a recipe through the compiler and through the reference, and throws if they disagree.
const { inspect } = require('node:util');
const { run } = require('../../support/compile');
const { code, list } = require('../generate/code');
const { makeConsumer } = require('../generate/consumers');
const { makeQuery } = require('../generate/queries');
const { makeTables } = require('../generate/tables');
const { NoVerdict } = require('../reference/referee');
const { unlessItHangs } = require('../watchdog');
const { describer } = require('./describe');
const { Planned } = require('./sources');
const { makeWorld, variableNames } = require('./world');

const NEEDS_ALL_ROWS =
  /\b(orderby|join|group|window|sum|average|(min|max)(By)?|countDistinct|median|quantile|variance|stddev)\b/;

/** What a program does in a world. Gives nothing if the reference has no verdict. */
async function observe(program, { watch, variables }, describe, isReference) {
  let error;
  try {
    await (isReference ? program(variables) : unlessItHangs(() => program(variables)));
  } catch (thrown) {
    if (thrown instanceof NoVerdict) return undefined;
    error = thrown;
  }
  try {
    const events = watch.log.map(([event, subject]) => `${event} ${describe(subject)}`);
    return { ...watch, events, error, mayThrow: watch.referee.mayThrow };
  } catch (thrown) {
    if (thrown instanceof NoVerdict) return undefined;
    throw thrown;
  }
}

/** Makes each body a function of the named variables, once through the compiler and once for the reference. */
function compileBoth(bodies, names, isAsync) {
  const functions = bodies.map((body) => code`${isAsync ? 'async ' : ''}({ ${names.join(', ')} }) => {\n  ${body}\n}`);
  const programs = code`[${list(functions, ',\n')}]`;
  const compiled = run(`import oql from 'oql.macro';\nexport default ${programs.macro};`).default;
  const reference = new Function(`'use strict'; return ${programs.plain};`)();
  return bodies.map((_, at) => ({ compiled: compiled[at], reference: reference[at] }));
}

function firstDifference(actual, expected) {
  let at = 0;
  while (at < expected.length && actual[at] === expected[at]) at++;
  if (at === expected.length && at === actual.length) return undefined;
  const before = expected.slice(Math.max(0, at - 3), at).join('; ');
  return `Event ${at}, after "${before}", is\n  ${actual[at]}\nand should be\n  ${expected[at]}`;
}

/** How the compiled run departs from the reference, if it does. */
function disagreement(actual, expected, needsAllRows) {
  for (const [id, { isOpen, misuse }] of actual.iterators.entries()) {
    if (misuse || isOpen) return `Iterator ${id} ${misuse ?? 'was left open'}`;
  }
  if (!actual.error) {
    return expected.error ? `It should throw ${expected.error}` : firstDifference(actual.events, expected.events);
  }
  const isOfKnownKind = actual.error instanceof Planned || ['TypeError', 'RangeError'].includes(actual.error.name);
  if (!isOfKnownKind || !(expected.error || expected.mayThrow)) return `It throws ${actual.error.stack}`;
  // An iterator that is no longer needed may be closed before or after the last row is handed on.
  if (expected.mayThrow || expected.hasFailedToClose) return undefined;
  // A clause or aggregate that needs all rows may meet an error as they arrive or once it has them all. Then only what
  // comes out is fixed.
  const isExact = !needsAllRows && expected.error instanceof Planned;
  if (isExact && !(actual.error instanceof Planned)) return `It throws ${actual.error.stack}`;
  if (!needsAllRows && actual.error.name !== expected.error.name) return `It throws ${actual.error.stack}`;
  const compared = ({ events }) => events.filter((event) => isExact || event.startsWith('see'));
  return firstDifference(compared(actual), compared(expected));
}

/** Compiles the bodies, and gives a function that checks them on a data set. `tally` counts what the runs came to. */
function checkerOf(bodies, isAsync, tally) {
  const programs = compileBoth(bodies, variableNames, isAsync);
  return async ({ seed, sizes, hasValueObjects }) => {
    const tables = makeTables(seed, sizes, { hasValueObjects });
    const describe = describer(tables);
    for (const [index, body] of bodies.entries()) {
      const { compiled, reference } = programs[index];
      const expected = await observe(reference, makeWorld(tables, seed + index, true), describe, true);
      tally[!expected ? 'skipped' : expected.error ? 'threw' : 'finished']++;
      if (!expected) continue;
      const actual = await observe(compiled, makeWorld(tables, seed + index, false), describe, false);
      expected.mayThrow ||= expected.hasAsyncOneShot && body.macro.includes('stored');
      const problem = disagreement(actual, expected, NEEDS_ALL_ROWS.test(body.macro));
      if (problem) {
        const shown = inspect(tables, { depth: 2, maxArrayLength: 12, breakLength: 200 });
        throw new Error(`${problem}\n\n  ${body.macro}\n\nwith [t0, t1, t2] = ${shown}`);
      }
    }
  };
}

/** A recipe is `{ query, consumers, data, counts, leastMethods?, hasValueObjects? }`. */
async function checkRecipe({ query: queryRecipe, consumers, data, counts, leastMethods, hasValueObjects }, tally) {
  const { isAsync } = queryRecipe;
  const query = makeQuery(queryRecipe, counts);
  const bodies = consumers.map((consumer) => makeConsumer(query, consumer, { isAsync, counts, leastMethods }));
  const check = checkerOf(bodies, isAsync, tally);
  for (const dataSet of data) await check({ ...dataSet, hasValueObjects });
}

module.exports = { checkerOf, checkRecipe, compileBoth, firstDifference, observe };
