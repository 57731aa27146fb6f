import type { MacroText } from '../../text/macro-text.js';
import type { Span } from '../../text/span.js';

/** Virtual code before it is laid out: made-up text, the user's own text, and lists of either. */
export type Piece = string | Copy | Region | Twin | readonly Piece[];

/** The user's own text, which keeps its positions. */
export interface Copy {
  text: MacroText;
  span: Span;
}

/** Code that stands for `source`, a span of the file. An error on its made-up parts is shown there. */
export interface Region {
  source: Span;
  content: Piece;
  /** The TypeScript errors that mean nothing inside it. */
  muted?: readonly number[] | 'all' | { except: readonly number[] };
}

/** A made-up name that is written twice, for two variables that are one to the user. Navigation crosses between them. */
export interface Twin {
  twin: string;
}

/** Joins pieces: ``js`if (${condition}) {` ``. */
export function js(strings: TemplateStringsArray, ...pieces: Piece[]): Piece {
  return strings.flatMap((string, index) => [string, pieces[index] ?? '']);
}

export function commaSeparated(pieces: readonly Piece[]): Piece {
  return pieces.map((piece, index) => [index > 0 ? ', ' : '', piece]);
}

/** Every name that the translation makes up begins with this. */
export const PREFIX = '__oql';

/** Stands where half-typed text lacks an expression. */
export const MISSING = `${PREFIX}_missing`;

/** The `Helpers`, as virtual code reaches them. */
export const HELPERS = `${PREFIX}()`;
