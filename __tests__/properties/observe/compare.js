// Runs a recipe through the compiler and through the reference, and throws if they disagree.
const { inspect } = require('node:util');
const { run } = require('../../support/compile');
const { code, list } = require('../generate/code');
const { makeConsumer } = require('../generate/consumers');
const { makeQuery } = require('../generate/queries');
const { makeTables } = require('../generate/tables');
const { unlessItHangs } = require('../watchdog');
const { describer } = require('./describe');
const { Planned } = require('./sources');
const { makeWorld, TooMuchWork, variableNames } = require('./world');

async function observe(program, tables, seed, describe, isReference) {
  const { watch, variables } = makeWorld(tables, seed, isReference);
  let error;
  try {
    await (isReference ? program(variables) : unlessItHangs(() => program(variables)));
  } catch (thrown) {
    if (thrown instanceof TooMuchWork) throw thrown;
    error = thrown;
  }
  const events = watch.log.map(([event, subject]) => `${event} ${describe(subject)}`);
  return { ...watch, events, error };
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
  const compared = ({ events }) => events.filter((event) => isExact || event.startsWith('see'));
  return firstDifference(compared(actual), compared(expected));
}

/** A recipe is `{ query, consumers, data, counts }`. `tally` counts what the runs came to. */
async function checkRecipe({ query: queryRecipe, consumers, data, counts }, tally) {
  const { isAsync } = queryRecipe;
  const query = makeQuery(queryRecipe, counts);
  const bodies = consumers.map((consumer) => makeConsumer(query, consumer, { isAsync, counts }));
  const functions = bodies.map(
    (body) => code`${isAsync ? 'async ' : ''}({ ${variableNames.join(', ')} }) => {\n  ${body}\n}`,
  );
  const programs = code`[${list(functions, ',\n')}]`;
  const compiled = run(`import oql from 'oql.macro';\nexport default ${programs.macro};`).default;
  const reference = new Function(`'use strict'; return ${programs.plain};`)();

  for (const { seed, sizes } of data) {
    const tables = makeTables(seed, sizes);
    const describe = describer(tables);
    for (const [index, body] of bodies.entries()) {
      const expected = await observe(reference[index], tables, seed + index, describe, true).catch((error) => {
        if (!(error instanceof TooMuchWork)) throw error;
      });
      tally[!expected ? 'skipped' : expected.error ? 'threw' : 'finished']++;
      if (!expected) continue;
      const actual = await observe(compiled[index], tables, seed + index, describe, false);
      const needsAllRows = /\b(orderby|join|group|sum|average|min|max)\b/.test(body.macro);
      const problem = disagreement(actual, expected, needsAllRows);
      if (problem) {
        const shown = inspect(tables, { depth: 2, maxArrayLength: 12, breakLength: 200 });
        throw new Error(`${problem}\n\n  ${body.macro}\n\nwith [t0, t1, t2] = ${shown}`);
      }
    }
  }
}

module.exports = { checkRecipe };
