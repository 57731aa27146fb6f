// What users see of queries, groups and windows.
//
// A total takes its numbers through a type parameter. TypeScript first looks for an overload that fits without the help
// of `any`, and would otherwise take a row of type `any` for a decimal. A call without arguments has an overload of
// its own, as only that can be called on a union of queries.
import type { Result } from '../result.js';
import type { FailureOf, SomeOf, SuccessOf } from '../shape-types.js';
import type { Decimal, Entry, Missing } from './value-types.js';

/** What queries and groups can work out over their rows. */
interface Aggregates<T> extends Iterable<T> {
  /** The number of rows, or of those that pass `predicate`. */
  count(predicate?: (row: T) => unknown): number;
  /** The number of different values, skipping missing ones. */
  countDistinct(selector?: (row: T) => unknown): number;

  /** Adds numbers, bigints or decimals, skipping null and undefined. Gives 0 over no values. */
  sum<N extends number | Missing>(this: Iterable<N>): number;
  sum(this: Iterable<bigint | Missing>): bigint | 0;
  sum<D extends Decimal>(this: Iterable<D | 0 | Missing>): D | 0;
  sum<D extends Decimal>(this: Iterable<D | number | Missing>): D | number;
  sum<N extends number | Missing>(selector: (row: T) => N): number;
  sum(selector: (row: T) => bigint | Missing): bigint | 0;
  sum<D extends Decimal>(selector: (row: T) => D | 0 | Missing): D | 0;
  sum<D extends Decimal>(selector: (row: T) => D | number | Missing): D | number;
  /** The mean of numbers, bigints or decimals, skipping null and undefined. Gives `undefined` over no values. */
  average<N extends number | Missing>(this: Iterable<N>): number | undefined;
  average(this: Iterable<bigint | Missing>): number | undefined;
  average<D extends Decimal>(this: Iterable<D | Missing>): D | undefined;
  average<D extends Decimal>(this: Iterable<D | number | Missing>): D | number | undefined;
  average<N extends number | Missing>(selector: (row: T) => N): number | undefined;
  average(selector: (row: T) => bigint | Missing): number | undefined;
  average<D extends Decimal>(selector: (row: T) => D | Missing): D | undefined;
  average<D extends Decimal>(selector: (row: T) => D | number | Missing): D | number | undefined;

  /** The least value, in the order of `orderby`, skipping missing ones. */
  min(): NonNullable<T> | undefined;
  min<V>(selector: (row: T) => V): NonNullable<V> | undefined;
  /** The greatest value, in the order of `orderby`, skipping missing ones. */
  max(): NonNullable<T> | undefined;
  max<V>(selector: (row: T) => V): NonNullable<V> | undefined;
  /** The first row with the least key, skipping those whose key is missing. */
  minBy(selector: (row: T) => unknown): T | undefined;
  /** The first row with the greatest key, skipping those whose key is missing. */
  maxBy(selector: (row: T) => unknown): T | undefined;

  /** The middle of the numbers, skipping missing ones. */
  median(this: Iterable<number | Missing>): number | undefined;
  median(selector: (row: T) => number | Missing): number | undefined;
  /** The number at `p`, from 0 to 1, interpolated between its neighbours. */
  quantile(this: Iterable<number | Missing>, p: number): number | undefined;
  quantile(p: number, selector: (row: T) => number | Missing): number | undefined;
  /** The variance of a sample. It needs two numbers. */
  variance(this: Iterable<number | Missing>): number | undefined;
  variance(selector: (row: T) => number | Missing): number | undefined;
  /** The standard deviation of a sample. It needs two numbers. */
  stddev(this: Iterable<number | Missing>): number | undefined;
  stddev(selector: (row: T) => number | Missing): number | undefined;
}

/** The methods that queries and groups share. */
export interface Rows<T> extends Aggregates<T> {
  map<U>(callback: (row: T, index: number) => U): Query<U>;
  filter<S extends T>(predicate: (row: T, index: number) => row is S): Query<S>;
  filter(predicate: (row: T, index: number) => unknown): Query<T>;
  flatMap<U>(callback: (row: T, index: number) => (Iterable<U> & object) | Iterator<U>): Query<U>;
  take(count: number): Query<T>;
  drop(count: number): Query<T>;
  /** The same as `drop`. */
  skip(count: number): Query<T>;
  /** The rows before the first that fails `predicate`. */
  takeWhile<S extends T>(predicate: (row: T, index: number) => row is S): Query<S>;
  takeWhile(predicate: (row: T, index: number) => unknown): Query<T>;
  /** The rows from the first that fails `predicate` on. */
  dropWhile(predicate: (row: T, index: number) => unknown): Query<T>;
  /** The first row with each key. Without `selector`, a row is its own key. */
  distinct(selector?: (row: T) => unknown): Query<T>;
  /** Arrays of `size` rows. The last may be short. */
  chunk(size: number): Query<T[]>;
  /** Pairs each row with an item, until either side ends. */
  zip<U>(other: Iterable<U>): Query<[T, U]>;
  /** The rows, and then the items of `other`. */
  concat(other: Iterable<T>): Query<T>;
  concat<U>(other: Iterable<U>): Query<T | U>;
  /** The distinct rows of both, in order of first appearance. */
  union(other: Iterable<T>): Query<T>;
  union<U>(other: Iterable<U>): Query<T | U>;
  /** The distinct rows that `other` has too. */
  intersect(other: Iterable<unknown>): Query<T>;
  /** The distinct rows that `other` lacks. */
  except(other: Iterable<unknown>): Query<T>;

  toArray(): T[];
  /** The same as `toArray`. */
  collect(): T[];
  toSet<U>(selector: (row: T) => U): Set<U>;
  toSet(): Set<T>;
  /** Maps each key to its row, or to what `value` gives for that. The last row with a key wins. */
  toMap<K>(key: (row: T) => K): Map<K, T>;
  toMap<K, V>(key: (row: T) => K, value: (row: T) => V): Map<K, V>;
  /** Maps the key of each group, or of each `[key, value]` row, to what `value` gives. */
  toMap<K, V>(this: Iterable<Group<K, unknown>>, key: undefined, value: (row: T) => V): Map<K, V>;
  toMap<K, V, Old>(this: Iterable<Entry<K, Old>>, key: undefined, value: (row: T) => V): Map<K, V>;
  /** Collects `[key, value]` rows. */
  toMap<K, V>(this: Iterable<Entry<K, V>>): Map<K, V>;
  /** Maps the key of each group to its items. */
  toMap<K, V>(this: Iterable<Group<K, V>>): Map<K, V[]>;

  forEach(callback: (row: T, index: number) => void): void;
  reduce(reducer: (total: T, row: T, index: number) => T, initial?: T): T;
  reduce<U>(reducer: (total: U, row: T, index: number) => U, initial: U): U;
  some(predicate: (row: T, index: number) => unknown): boolean;
  every(predicate: (row: T, index: number) => unknown): boolean;
  find<S extends T>(predicate: (row: T, index: number) => row is S): S | undefined;
  find(predicate: (row: T, index: number) => unknown): T | undefined;
  /** The first row, or the first that passes `predicate`. */
  first<S extends T>(predicate: (row: T, index: number) => row is S): S | undefined;
  first(predicate: ((row: T, index: number) => unknown) | undefined): T | undefined;
  first(): T | undefined;
  /** The last row, or the last that passes `predicate`. */
  last<S extends T>(predicate: (row: T, index: number) => row is S): S | undefined;
  last(predicate: ((row: T, index: number) => unknown) | undefined): T | undefined;
  last(): T | undefined;

  /** Over Results: `ok(values)`, or `err(error)` at the first failure. */
  toResult<R>(this: Iterable<R>): Result<SuccessOf<R>[], FailureOf<R>>;
  /** Over Results: the values of all successes, and the errors of all failures. */
  partitionResults<R>(this: Iterable<R>): { values: SuccessOf<R>[]; errors: FailureOf<R>[] };
  /** Over Options: the values, or `undefined` at the first None. */
  toOption<O>(this: Iterable<O>): SomeOf<O>[] | undefined;
}

/** A lazy query. It runs afresh each time it is consumed. */
export interface Query<T> extends Rows<T> {
  toJSON(): T[];
}

/** The items that share a key. Its lazy methods give a query. */
export interface Group<K, T> extends Rows<T> {
  /** The first key seen, unchanged. */
  readonly key: K;
  readonly items: T[];
}

/** One row's view of its partition. As a group, it is the whole partition. */
export interface Window<K, T> extends Group<K, T> {
  /** The row's place in the partition, from 0. */
  readonly index: number;
  /** The value `distance` rows back: 1 unless given. */
  lag(distance?: number): T | undefined;
  /** The value `distance` rows ahead: 1 unless given. */
  lead(distance?: number): T | undefined;
  /** From 1, with gaps after ties. Neighbours tie when their values, or what `selector` gives for them, are equal. */
  rank(selector?: (value: T) => unknown): number;
  /** As `rank`, without gaps. */
  denseRank(selector?: (value: T) => unknown): number;
  /** The row's bucket, from 1. The first buckets get the extra rows. */
  ntile(buckets: number): number;
  /** The values up to and with this row's. */
  soFar(): Group<K, T>;
  /** The values around this row's, clipped at the ends. `after` is 0 unless given, and either may be `Infinity`. */
  frame(before: number, after?: number): Group<K, T>;
}
