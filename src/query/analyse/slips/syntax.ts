// Habits from other languages that JavaScript cannot parse. Its own error would not lead to the mend.
import { isMacroError, macroError } from '../../../text/errors/index.js';
import type { MacroText } from '../../../text/macro-text.js';
import { allTokens, type Token } from '../../../text/scan/token.js';
import { explainSqlWord, SUBQUERY_HINT } from '../../parse/hints.js';

/** The error to report for an expression that `tokens` failed to be. */
export function explainExpression(error: unknown, tokens: readonly Token[], text: MacroText): unknown {
  if (!isMacroError(error) || error.code !== 'invalid-expression') return error;
  const all = [...allTokens(tokens)];
  const isBefore = (offset: number): boolean => text.offsetAt(offset) < error.start;
  const found = all.find(({ start }) => !isBefore(start));
  const around = all.findLast(({ children, start, end }) => children && isBefore(start) && !isBefore(end));
  // In `f(a, from x in xs select x)`, JavaScript stumbles on the name after `from`.
  const mend =
    (all.findLast(({ start }) => isBefore(start))?.value === 'from' && SUBQUERY_HINT) ||
    (found?.afterOperand && explainSqlWord(found.value)) ||
    (around?.value === '{' && /^\??\.$/.test(found?.value ?? '') && nameProperties(around, text));
  return mend ? macroError('invalid-expression', error, mend) : error;
}

function splitAtCommas({ children = [] }: Token): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of children) {
    if (token.value === ',') parts.push([]);
    else parts.at(-1)!.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** `{ p.k }` as `{ k: p.k }`. */
function nameProperties(braces: Token, text: MacroText): string {
  const properties = splitAtCommas(braces).map((part) => {
    const written = text.slice({ start: part[0].start, end: part.at(-1)!.end });
    if (!/^\??\.$/.test(part[1]?.value ?? '')) return written;
    return `${/^\??\.$/.test(part.at(-2)!.value) ? part.at(-1)!.value : 'name'}: ${written}`;
  });
  return `each property needs a name, and an object needs no \`new\`. Write \`{ ${properties.join(', ')} }\`.`;
}

/** Refuses `(item, index)` where a pattern is due. */
export function refuseParameterList([first]: readonly Token[], text: MacroText): void {
  if (first.value !== '(') return;
  const [item, index] = splitAtCommas(first).map(([{ value }]) => value);
  const [, source = 'source'] = /^\s*in\s+([\w$.]+)(?!\S)/.exec(text.slice({ start: first.end, end: Infinity })) ?? [];
  const mend = index
    ? `for an index, write \`from [${index}, ${item}] in ${source}.entries()\`.`
    : 'leave out the parentheses.';
  throw macroError('invalid-pattern', text.locate(first), mend);
}
