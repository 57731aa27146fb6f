import type { Place } from '../../ast/place.js';
import type { MacroText } from '../../text/macro-text.js';
import type { Span } from '../../text/span.js';
import type { Piece } from '../virtual/pieces.js';

/** Replaces a span of a text. */
export interface Edit extends Span {
  piece: Piece;
  /** For an edit that closes brackets: where the code that they belong to begins. */
  closes?: number;
}

const BLANK = String.raw`\s|//.*|/\*[^]*?\*/`;

/** Where the code goes on after the next `punctuation` from `start`. Only comments and punctuation may lie between. */
export function offsetAfter(punctuation: '(' | '.' | '=>', text: MacroText, start: number): number {
  const pattern = new RegExp(`(?:${BLANK}|[^])*?[${[...punctuation].join('][')}]`, 'y');
  pattern.lastIndex = start;
  return pattern.test(text.value) ? pattern.lastIndex : start;
}

/** The edits that put `opening` and `closing` around a span. */
export function inserted({ start, end }: Span, opening: Piece, closing: Piece, closes = start): Edit[] {
  return [
    { start, end: start, piece: opening },
    { start: end, end, piece: closing, closes },
  ];
}

/** At one offset, insertions come first, and inner brackets close before outer ones. */
const inOrder = (a: Edit, b: Edit): number => a.start - b.start || a.end - b.end || (b.closes ?? 0) - (a.closes ?? 0);

export function applied(edits: readonly Edit[], text: MacroText, span: Span): Piece {
  const pieces: Piece[] = [];
  let start = span.start;
  for (const edit of edits.toSorted(inOrder)) {
    // Only text that the compiler refuses has one edit inside another.
    if (edit.start < start) continue;
    pieces.push({ text, span: { start, end: edit.start } }, edit.piece);
    start = edit.end;
  }
  return [pieces, { text, span: { start, end: span.end } }];
}

/** A translation opens with `(`, which would continue a previous line that has no semicolon. */
export function beginsStatement(place: Place): boolean {
  for (let outer = place.parent; outer?.node.start === place.node.start; outer = outer!.parent) {
    if (outer!.node.type === 'ExpressionStatement') return outer!.index !== undefined;
  }
  return false;
}
