// What the methods of queries ask of the values that they are given.

export type Missing = null | undefined;

/** A row that `toMap()` reads as `[key, value]`. */
export type Entry<K, V> = readonly [K, V] | readonly (K & V)[];

/** A number with arithmetic of its own, as those of decimal.js, big.js and Prisma are. */
export interface Decimal {
  plus(other: never): unknown;
  div(other: never): unknown;
}
