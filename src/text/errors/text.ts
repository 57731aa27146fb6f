import { didYouMean, oneOf } from './wording.js';

/** Lists what a grammar expects, in which `#` stands for a capture. */
function dueNext(expected: string[]): string {
  const words = oneOf(expected.filter((symbol) => symbol !== '#'));
  if (words === '') return 'an expression or a name';
  return expected.includes('#') ? `an expression, or ${words},` : words;
}

/** Errors in the text of any macro, and in the grammars and macros made with the toolkit. */
export const textMessages = {
  unterminated: (what: string, closer: string) => `This ${what} is never closed. Add the missing ${closer}.`,
  'unmatched-bracket': (found: string, expected?: string) =>
    expected ? `Expected \`${expected}\` here, not \`${found}\`.` : `This \`${found}\` closes nothing. Remove it.`,
  'hole-in-literal': (what: string) =>
    `A \${hole} is a value, so it cannot stand inside ${what}. Move it out, as in \`'a' + \${value}\`.`,
  'hole-as-syntax': (mend: string = 'For a property, write `row[${name}]`.') =>
    `A \${hole} is a value, so it cannot be a name, a keyword or the target of an assignment. ${mend}`,
  'misplaced-topic': () =>
    '`%` needs a value on its left. As the topic it stands only where a pipeline stage reads a value, ' +
    'and not in the text of a nested macro: name it first, as in `v => …`.',
  'invalid-expression': (reason: string) => `This is not a valid expression: ${reason}`,
  'discarded-value': (parts: string[]) =>
    'A comma here is the comma operator: it gives its last value, and drops the others. ' +
    `To keep them all, write \`[${parts.join(', ')}]\`.`,
  'invalid-pattern': (reason: string) =>
    `Expected a name or a destructuring pattern, such as \`{ id, name }\`: ${reason}`,
  'unexpected-word': (found: string, expected: string[], hint: string) =>
    `Unexpected \`${found}\`.${hint}` +
    (expected.length === 1 && hint === didYouMean(expected[0]) ? '' : ` Expected ${oneOf(expected)}.`),
  'incomplete-clause': (after: string, expected: string[], hint: string) =>
    `Expected ${dueNext(expected)} after \`${after}\`.${hint}`,
  'empty-text': (expected: string[]) => `The text is empty. Begin it with ${oneOf(expected)}.`,
  'invalid-grammar': (cause: string) => `Invalid grammar: ${cause}`,
  'invalid-expansion': (cause: string) => `The \`expand\` of this macro has a fault: ${cause}.`,
  'macro-refused': (message: string) => message,
};
