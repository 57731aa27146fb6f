import { earlyReturnMessages } from './early-return.js';

const NEST = "nest a pipeline in a hole or as pipe('…').";

/** The mend for a `|>` in parentheses around the whole head, around a whole stage, or in a part of either. */
const UNBRACKET = {
  head: 'Drop the parentheses: stages run from left to right without them.',
  stage: `Drop the parentheses, group the stages as a tuple, \`(f, g)\`, or ${NEST}`,
  part: `Make what follows the brackets a further stage, or ${NEST}`,
};

/** Errors in pipelines. */
export const pipelineMessages = {
  ...earlyReturnMessages,
  'missing-head': (macro: string) =>
    `\`${macro}\` begins with the value to send through its stages, as in \`value |> stage\`. For a function made ` +
    'of stages alone, use `flow`.',
  'missing-stage': (macro: string) =>
    `\`${macro}\` gives what a stage returned, so it needs a stage that does more than pass the value on. Add one, ` +
    'or use `pipe`.',
  'empty-stage': (beside: string) =>
    `A stage is missing beside this \`${beside}\`. Write one, or remove the \`${beside}\`.`,
  'invalid-stage': (stage: string, mend: string) => `\`${stage}\` is not a stage. ${mend}`,
  'invalid-stage-type': () =>
    '`as` takes one type and nothing more, as in `as string[]`. Begin the next stage with `|>`.',
  'comma-in-pipeline': (isHead: boolean) =>
    isHead
      ? 'A pipeline has one head. Send an array, `[a, b] |> …`, or give the stage more arguments, `a |> f(b)`.'
      : 'Stages are separated by `|>`. Only a tuple, in parentheses, takes commas: `(f, g)`.',
  'pipe-in-brackets': (inside: keyof typeof UNBRACKET) =>
    `\`|>\` separates stages only outside all brackets. ${UNBRACKET[inside]}`,
  'unknown-pipe': (operator: string, mend: string) => `There is no \`${operator}\`. ${mend}`,
  'topic-in-arrow': () =>
    'An arrow stage gets the value as its parameter, so use that in place of `%`. To pass on a function that ' +
    'remembers `%`, put the arrow in parentheses.',
  'await-in-arrow': () =>
    'This arrow function is not `async`, so it cannot `await`. Use the topic, as in `await f(%)`, or await the ' +
    'stage: `await async value => …`.',
  'yield-in-flow': () =>
    'The stages of a `flow` run in a function of their own, which cannot `yield`. Yield once in a ${hole}, or use ' +
    '`pipe` in the generator.',
  'spread-in-pipeline': () =>
    'A pipeline is compiled to one call for each stage, so its arguments cannot be spread. List them, or run an ' +
    'array of functions with `stages.reduce((value, stage) => stage(value), head)`.',
};
