// The types behind translate/query/conveniences.ts.
import type { Group, Rows } from '../../runtime/query/types.js';

interface Length {
  /** The number of items. Only the text of a query has it: elsewhere, write `items.length`. */
  readonly length: number;
}

/** An array, with the methods of a query that arrays lack. */
type Matches<T> = T[] & Omit<Rows<T>, keyof T[]>;

export type WithLength<T> = T extends Group<unknown, unknown> ? T & Length : T;

export type WithMethods<T> = T extends readonly (infer Match)[] ? Matches<Match> : T;

/**
 * `own` is `any` where TypeScript has found no such property, and only then fits the first overload. It gets there
 * because `tiebreak` is `any` too: TypeScript first looks for an overload that fits without the help of that.
 */
export interface OwnOrLent {
  <Lent>(lent: Lent, own: { notFound: never }, tiebreak: true): Lent;
  <Own>(lent: unknown, own: Own, tiebreak: true): Own;
}
