// Random pipelines of every macro and form must do what the plain evaluator in pipelines/reference.js does: the same
// value or kind of error, and the same side effects in the same order, which also fixes the point of early return.
const fc = require('fast-check');
const { evaluate: evaluateCode } = require('../pipeline/support');
const { numberLeaves, pipelines, write } = require('./pipelines/generate');
const { evaluate, isAwaited } = require('./pipelines/reference');
const { createWorld } = require('./pipelines/world');
const { settings, timeLimit } = require('./settings');

async function observe(pipeline, leaves, run) {
  const w = createWorld(leaves);
  try {
    const [value] = await run(w);
    const isAsyncFlow = pipeline.macro === 'flow' && pipeline.stages.some(isAwaited);
    return { isPromise: value instanceof Promise, value: w.nameOf(isAsyncFlow ? await value : value), log: w.log };
  } catch (error) {
    return { error: error.name, log: w.log };
  }
}

const cases = ['pipe', 'pipeRes', 'pipeOpt', 'pipeMaybe', 'ignore', 'flow'].flatMap((macro) =>
  ['template', 'string', 'call', ...(macro === 'flow' ? [] : ['arrows'])].map((form) => [macro, form]),
);

test.each(cases)(
  '%s, written with %s',
  (macro, form) =>
    fc.assert(
      fc.asyncProperty(pipelines(macro, form), async (pipeline) => {
        const leaves = numberLeaves(pipeline);
        const code = write(pipeline);
        const actual = await observe(pipeline, leaves, evaluateCode(`async (w) => [${code}]`));
        const expected = await observe(pipeline, leaves, (w) => evaluate(pipeline, leaves, w));
        expect({ code, ...actual }).toEqual({ code, ...expected });
      }),
      settings(20),
    ),
  timeLimit,
);
