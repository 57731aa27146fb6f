import { isValidIdentifier } from '@babel/types';
import type { MacroText } from '../../text/macro-text.js';
import type { Span } from '../../text/span.js';
import { commaSeparated, HELPERS, js, type Piece } from '../virtual/pieces.js';

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const CHAIN = new RegExp(String.raw`(?<![\p{ID_Continue}$]|[^.]\.)(${NAME})(?:\??\.(?:${NAME})?)*`, 'gu');

/** For text that does not parse: mentions each `name.member` in it, so that it completes and its imports stay. */
export function looseNames(text: MacroText, span: Span): Piece {
  const chains = [...text.slice(span).matchAll(CHAIN)].flatMap(({ index, 0: chain, 1: name }) => {
    const start = span.start + index;
    const isInHole = text.holes.some((hole) => hole.start <= start && start < hole.end);
    if (isInHole || chain.includes('..') || !(isValidIdentifier(name) || name === 'this')) return [];
    return { text, span: { start, end: start + chain.length } };
  });
  return js`${HELPERS}.unchecked(${commaSeparated(chains)})`;
}
