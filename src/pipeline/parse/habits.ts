// What people write out of habit from other languages' pipelines, and from the proposals for JavaScript's own.
import { macroError, type MacroError } from '../../text/errors/index.js';
import type { MacroText } from '../../text/macro-text.js';
import { INFIX_WORDS } from '../../text/scan/token-stream.js';
import { allTokens, type Token } from '../../text/scan/token.js';
import { spanning, type Span } from '../../text/span.js';
import { abridge } from '../quote.js';
import { is } from './shapes.js';

/** Whether `token` makes an operator of the sign before it, as in `^ 2` or `@sealed`. */
const beginsOperand = (token: Token | undefined): boolean =>
  !!token && token.kind !== 'punctuation' && !is(token, '(', '[', ...INFIX_WORDS);

/** Each `?`, `#`, `^`, `^^`, `@` or `@@` that stands where a value is due. */
function placeholdersIn(tokens: readonly Token[]): Span[] {
  const found: Span[] = [];
  tokens.forEach((token, index) => {
    const previous = found.at(-1);
    const isSign = is(token, '?', '#', '^', '@') && !beginsOperand(tokens[index + 1]);
    if (token.children) found.push(...placeholdersIn(token.children));
    else if (isSign && previous?.end === token.start) previous.end = token.end;
    else if (token.afterOperand || tokens[index - 1]?.kind === 'topic') return;
    else if (isSign || (is(token, '?.') && index < tokens.length - 1)) {
      found.push({ start: token.start, end: token.start + 1 });
    }
  });
  return found;
}

/** For a stage that is not valid: the same with `%` for its placeholders, if it has any. */
export function placeholderMend(tokens: readonly Token[], text: MacroText): string | undefined {
  const placeholders = placeholdersIn(tokens);
  if (placeholders.length === 0) return undefined;
  const { start, end } = spanning(tokens[0], tokens.at(-1)!);
  const starts = [start, ...placeholders.map((span) => span.end)];
  const mended = starts.map((from, index) => text.slice({ start: from, end: placeholders[index]?.start ?? end }));
  return `Write \`%\` for the value, not \`${text.slice(placeholders[0])}\`: \`${abridge(mended.join('%'))}\`.`;
}

/** Operators that some language or proposal has beside `|>`, with the mend for each. */
const OTHER_PIPES: [spelling: RegExp, mend: string][] = [
  [
    /\?\.?\|>|\|>\?(?=\s*[\w$])|\|\?>|\?>/y,
    'To stop at null or undefined, use `pipeMaybe`, with a plain `|>`. To stop at a failure, use `pipeRes`.',
  ],
  [/\|\|>|\|>>/y, 'Write `|>`. It passes the value as the first argument, or wherever `%` stands: `f(a, %)`.'],
];

/** The error for a `?|>` or the like among `tokens`. No valid code spells one. */
export function otherPipeIn(tokens: readonly Token[], text: MacroText): MacroError | undefined {
  for (const { start, kind, afterOperand } of tokens) {
    if (kind !== 'punctuation' || !afterOperand) continue;
    for (const [spelling, mend] of OTHER_PIPES) {
      spelling.lastIndex = start;
      const [found] = spelling.exec(text.value) ?? [];
      if (found) return macroError('unknown-pipe', text.locate({ start, end: start + found.length }), found, mend);
    }
  }
  return undefined;
}

/** The error for each `|>` inside brackets. `parts` are the head, if there is one, and the stages. */
export function pipesInBrackets(parts: readonly Token[][], hasHead: boolean, text: MacroText): MacroError[] {
  return parts.flatMap((tokens, index) => {
    const [group, more] = tokens.filter((token) => !is(token, 'await'));
    const whole = is(group, '(') && !more ? group.children! : [];
    const ofWhole = hasHead && index === 0 ? 'head' : 'stage';
    return [...allTokens(tokens)]
      .filter((token) => is(token, '|>'))
      .map((token) => macroError('pipe-in-brackets', text.locate(token), whole.includes(token) ? ofWhole : 'part'));
  });
}
