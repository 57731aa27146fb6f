import { parseExpression } from '@babel/parser';
import type * as t from '@babel/types';
import { macroError } from '../../text/errors/index.js';
import type { MacroText } from '../../text/macro-text.js';
import { allTokens, type Token } from '../../text/scan/token.js';
import { spanning } from '../../text/span.js';

function isType(code: string): boolean {
  try {
    let node: t.Node = parseExpression(`_ as ${code}`, { plugins: ['typescript'] });
    while (node.type === 'TSAsExpression') node = node.expression;
    return node.type === 'Identifier';
  } catch {
    return false;
  }
}

/**
 * Refuses an `as T` stage that holds more than a type, since no code is emitted for it. JavaScript files may have one
 * too, so the host's parser cannot judge it.
 */
export function checkType(type: readonly Token[], text: MacroText): void {
  for (const token of allTokens(type)) {
    if (token.kind === 'hole') throw macroError('hole-as-syntax', text.locate(token));
  }
  const span = spanning(type[0], type.at(-1)!);
  if (!isType(text.slice(span))) throw macroError('invalid-stage-type', text.locate(span));
}
