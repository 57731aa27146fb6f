import { macroError, type MacroError } from '../../text/errors/index.js';
import type { MacroText } from '../../text/macro-text.js';
import { INFIX_WORDS } from '../../text/scan/token-stream.js';
import type { Token } from '../../text/scan/token.js';
import { spanning } from '../../text/span.js';
import { abridge } from '../quote.js';
import { placeholderMend } from './habits.js';
import { findTopic, is, isChain } from './shapes.js';

type Mend = (tokens: readonly Token[], text: MacroText) => string;

export function invalidStage(tokens: readonly Token[], text: MacroText, mend: Mend): MacroError {
  const span = spanning(tokens[0], tokens.at(-1)!);
  return macroError('invalid-stage', text.locate(span), abridge(text.slice(span)), mend(tokens, text));
}

export const nestedMacroMend: Mend = () =>
  'If it gives a function, put it in braces, `{ … }`. If its text needs the value, name that first: `value => …`.';

/** What the author of an invalid stage most likely meant. */
export function likelyMend(tokens: readonly Token[], text: MacroText): string {
  const [first, second] = tokens;
  const last = tokens.at(-1)!;
  const write = (from: Token, to: Token = last): string => abridge(text.slice(spanning(from, to)));
  const inside = ({ start, end }: Token): string => abridge(text.slice({ start: start + 1, end: end - 1 }).trim());
  const stage = write(first);

  const withTopic = placeholderMend(tokens, text);
  if (withTopic) return withTopic;
  if (tokens.some((token) => is(token, '::'))) return 'Write `Type::name` or `Type::name(args)`, and nothing after it.';
  if (is(first, 'new') && second) {
    const hasArguments = tokens.length > 2 && is(last, '(');
    const rest = hasArguments && inside(last) ? `, ${inside(last)}` : '';
    return `Say where the value goes: \`${hasArguments ? write(first, tokens.at(-2)) : stage}(%${rest})\`.`;
  }
  if (is(first, '[') && is(second, '('))
    return `To call a method with arguments, write \`.${inside(first)}${write(second)}\`.`;
  if (is(first, '[') && !second) {
    return first.children!.length === 0 || first.children!.some((token) => is(token, ','))
      ? `A tuple of stages takes parentheses: \`(${inside(first) || 'f, g'})\`. For an array, put \`%\` in it.`
      : `\`[name]\` calls a method. To read a property, write \`%${stage}\`.`;
  }
  if (is(first, '{') && !second) {
    return findTopic(tokens)
      ? `Braces hold a function, which takes no \`%\`. Remove them: \`${inside(first)}\`.`
      : `To build an object from the value, put \`%\` in it: \`{ ...%, ${inside(first) || 'key'} }\`.`;
  }
  if (is(first, '!', '~', 'typeof', 'void', 'yield')) {
    const operand = second && isChain(tokens.slice(1)) && !is(last, '(') ? `${stage}(%)` : `${first.value} %`;
    return `Say where the value goes: \`${operand}\`.`;
  }
  if (second && is(last, '`')) return nestedMacroMend(tokens, text);
  if (is(first, '&') && second) return `JavaScript needs no borrowing. Write \`${write(second)}\`.`;
  if (is(first, '=>')) return 'Use one kind of separator, `|>` or `=>`, throughout.';
  if (is(first, '...')) return 'A stage takes one value. To spread it into a call, write `f(...%)`.';
  if (first.kind === 'punctuation' || INFIX_WORDS.has(first.value)) return `Say where the value goes: \`% ${stage}\`.`;
  if (tokens.some((token) => is(token, '?', '||', '??', '&&', 'as'))) {
    return `If it gives a function, put it in braces: \`{ ${stage} }\`. Otherwise say where the value goes, with \`%\`.`;
  }
  const gap = tokens.findIndex(
    (token) =>
      is(token, '|', '>', ';') || (token.kind === 'word' && token.afterOperand && !INFIX_WORDS.has(token.value)),
  );
  if (gap > 0) return `If \`${write(first, tokens[gap - 1])}\` ends a stage, put \`|>\` after it.`;
  return second
    ? 'Write `%` where the value goes, or make it a function: `value => …`.'
    : `It is not a function. To go on with this value instead, write \`() => ${stage}\`.`;
}
