// Tells the kinds of expression apart by their tokens alone. A real parser judges them later.
import { allTokens, type Token } from '../../text/scan/token.js';

const NEVER_CALLABLE = new Set(['typeof', 'void', 'delete', 'yield', 'await', 'class', 'null', 'true', 'false']);

/** Whether `token` is this word or punctuation, or a group that this bracket opens. */
export const is = (token: Token | undefined, ...values: string[]): boolean =>
  token !== undefined && token.kind !== 'literal' && values.includes(token.value);

export const isTypeArguments = (token: Token | undefined): boolean =>
  token?.kind === 'literal' && token.value[0] === '<';

export function findTopic(tokens: readonly Token[]): Token | undefined {
  for (const token of allTokens(tokens)) if (token.kind === 'topic') return token;
  return undefined;
}

/** `async`? type parameters? (name | `(…)`) return type? `=>` … */
export function isArrow(tokens: readonly Token[]): boolean {
  let index = is(tokens[0], 'async') && !is(tokens[1], '=>') ? 1 : 0;
  if (isTypeArguments(tokens[index])) index++;
  if (tokens[index]?.kind !== 'word' && !is(tokens[index], '(')) return false;
  return is(tokens[index + 1], '=>', ':') && tokens.some((token) => is(token, '=>'));
}

/** The `await` that begins the body of an arrow function. */
export function findLeadingAwait(arrow: readonly Token[]): Token | undefined {
  const first = arrow[arrow.findIndex((token) => is(token, '=>')) + 1];
  return is(first, 'await') ? first : undefined;
}

/** The number of tokens in the function expression that begins `tokens`, or 0. */
export function functionLength(tokens: readonly Token[]): number {
  if (!is(tokens[is(tokens[0], 'async') ? 1 : 0], 'function')) return 0;
  // Braces after a colon or an operator belong to the return type.
  return tokens.findIndex((token, index) => is(token, '{') && !is(tokens[index - 1], ':', '|', '&', '=>')) + 1;
}

/** Whether the inside of a pair of braces is that of an object literal. */
export function isObjectBody(children: readonly Token[]): boolean {
  const isMethod = is(children.at(-1), '{') && !isArrow(children) && functionLength(children) === 0;
  return (
    children.length === 0 ||
    is(children[0], '...') ||
    (is(children[1], ':') && !isArrow(children)) ||
    isMethod ||
    children.some((token) => is(token, ','))
  );
}

/** `as` before a type, rather than a variable of that name. */
export function isCast([first, second]: readonly Token[]): boolean {
  if (!is(first, 'as') || !second || is(second, '.', '?.', '::')) return false;
  return !(is(second, '(', '[') && second.start === first.end);
}

/** The number of tokens in the operand that begins a chain, and whether it could itself be a function. */
function chainStart(tokens: readonly Token[]): { length: number; callable: boolean } {
  const [first, second] = tokens;
  if (functionLength(tokens) > 0) return { length: functionLength(tokens), callable: true };
  if (is(first, 'new') && !is(second, '.')) {
    return { length: tokens.findIndex((token, index) => index > 1 && is(token, '(')) + 1, callable: false };
  }
  if (first.kind === 'punctuation' || NEVER_CALLABLE.has(first.value)) return { length: 0, callable: false };
  const callable = first.kind === 'word' ? first.value !== 'import' : first.kind === 'hole' || is(first, '(');
  return { length: 1, callable };
}

/** Whether `tokens` are an operand followed only by member accesses and calls, such as `a.b[c](d)`. */
export function isChain(tokens: readonly Token[]): boolean {
  const { length, callable } = chainStart(tokens);
  if (length === 0 || (!callable && !is(tokens[length], '.', '?.', '['))) return false;
  return tokens.every((token, index) => {
    if (index < length || is(token, '.', '?.', '(', '[', '`', '!') || isTypeArguments(token)) return true;
    return (token.kind === 'word' || token.kind === 'hole') && is(tokens[index - 1], '.', '?.');
  });
}

/** Splits at each comma, leaving alone those in the type of an `as`, which a JavaScript file's scanner cannot know. */
export function splitAtCommas(tokens: readonly Token[]): { parts: Token[][]; commas: Token[] } {
  const parts: Token[][] = [[]];
  const commas: Token[] = [];
  let openAngles = 0;
  let inType = false;
  for (const [index, token] of tokens.entries()) {
    const beginsStage = parts.at(-1)!.length === 0 || is(tokens[index - 1], 'await');
    inType ||= beginsStage && isCast(tokens.slice(index, index + 2));
    if (inType && token.kind === 'punctuation') {
      if (/^<+$/.test(token.value)) openAngles += token.value.length;
      if (/^>+$/.test(token.value)) openAngles -= token.value.length;
    }
    if (is(token, ',') && openAngles <= 0) {
      commas.push(token);
      parts.push([]);
      inType = false;
    } else parts.at(-1)!.push(token);
  }
  return { parts, commas };
}
