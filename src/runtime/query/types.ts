import type { Result } from '../result.js';
import type { FailureOf, SomeOf, SuccessOf } from '../shape-types.js';

type Missing = null | undefined;
type Eventually<T> = T | PromiseLike<T>;
type Entry<K, V> = readonly [K, V] | readonly (K & V)[];

/** What queries and groups can work out over their rows. */
interface Aggregates<T> extends Iterable<T> {
  /** The number of rows, or of those that pass `predicate`. */
  count(predicate?: (row: T) => unknown): number;
  /** Adds numbers, or bigints, skipping null and undefined. Gives 0 over no values. */
  sum(this: Iterable<number | Missing>): number;
  sum(this: Iterable<bigint | Missing>): bigint | 0;
  sum(selector: (row: T) => number | Missing): number;
  sum(selector: (row: T) => bigint | Missing): bigint | 0;
  /** The mean of numbers, skipping null and undefined. Gives `undefined` over no values. */
  average(this: Iterable<number | Missing>): number | undefined;
  average(selector: (row: T) => number | Missing): number | undefined;
  /** The least value, in the order of `orderby`, skipping missing ones. */
  min(): NonNullable<T> | undefined;
  min<V>(selector: (row: T) => V): NonNullable<V> | undefined;
  /** The greatest value, in the order of `orderby`, skipping missing ones. */
  max(): NonNullable<T> | undefined;
  max<V>(selector: (row: T) => V): NonNullable<V> | undefined;
}

/** The items that share a key. */
export interface Group<K, T> extends Aggregates<T> {
  /** The first key seen, unchanged. */
  readonly key: K;
  readonly items: T[];
}

/** A lazy query. It runs afresh each time it is consumed. */
export interface Query<T> extends Aggregates<T> {
  map<U>(callback: (row: T, index: number) => U): Query<U>;
  filter<S extends T>(predicate: (row: T, index: number) => row is S): Query<S>;
  filter(predicate: (row: T, index: number) => unknown): Query<T>;
  flatMap<U>(callback: (row: T, index: number) => (Iterable<U> & object) | Iterator<U>): Query<U>;
  take(count: number): Query<T>;
  drop(count: number): Query<T>;

  toArray(): T[];
  /** The same as `toArray`. */
  collect(): T[];
  toSet(): Set<T>;
  /** Collects `[key, value]` rows. */
  toMap<K, V>(this: Iterable<Entry<K, V>>): Map<K, V>;
  toJSON(): T[];

  forEach(callback: (row: T, index: number) => void): void;
  reduce(reducer: (total: T, row: T, index: number) => T, initial?: T): T;
  reduce<U>(reducer: (total: U, row: T, index: number) => U, initial: U): U;
  some(predicate: (row: T, index: number) => unknown): boolean;
  every(predicate: (row: T, index: number) => unknown): boolean;
  find<S extends T>(predicate: (row: T, index: number) => row is S): S | undefined;
  find(predicate: (row: T, index: number) => unknown): T | undefined;
  first(): T | undefined;

  /** Over Results: `ok(values)`, or `err(error)` at the first failure. */
  toResult<R>(this: Iterable<R>): Result<SuccessOf<R>[], FailureOf<R>>;
  /** Over Options: the values, or `undefined` at the first None. */
  toOption<O>(this: Iterable<O>): SomeOf<O>[] | undefined;
}

/** A lazy async query. It has the methods of `Query`, and awaits what their callbacks give. */
export interface AsyncQuery<T> extends AsyncIterable<T> {
  map<U>(callback: (row: T, index: number) => U): AsyncQuery<Awaited<U>>;
  filter<S extends T>(predicate: (row: T, index: number) => row is S): AsyncQuery<S>;
  filter(predicate: (row: T, index: number) => unknown): AsyncQuery<T>;
  flatMap<U>(
    callback: (row: T, index: number) => Eventually<(Iterable<U> & object) | Iterator<U> | AsyncIterable<U>>,
  ): AsyncQuery<Awaited<U>>;
  take(count: number): AsyncQuery<T>;
  drop(count: number): AsyncQuery<T>;

  toArray(): Promise<T[]>;
  collect(): Promise<T[]>;
  toSet(): Promise<Set<T>>;
  toMap<K, V>(this: AsyncIterable<Entry<K, V>>): Promise<Map<K, V>>;

  forEach(callback: (row: T, index: number) => unknown): Promise<void>;
  reduce(reducer: (total: T, row: T, index: number) => Eventually<T>, initial?: T): Promise<T>;
  reduce<U>(reducer: (total: U, row: T, index: number) => Eventually<U>, initial: U): Promise<U>;
  some(predicate: (row: T, index: number) => unknown): Promise<boolean>;
  every(predicate: (row: T, index: number) => unknown): Promise<boolean>;
  find<S extends T>(predicate: (row: T, index: number) => row is S): Promise<S | undefined>;
  find(predicate: (row: T, index: number) => unknown): Promise<T | undefined>;
  first(): Promise<T | undefined>;

  count(predicate?: (row: T) => unknown): Promise<number>;
  sum(this: AsyncIterable<number | Missing>): Promise<number>;
  sum(this: AsyncIterable<bigint | Missing>): Promise<bigint | 0>;
  sum(selector: (row: T) => Eventually<number | Missing>): Promise<number>;
  sum(selector: (row: T) => Eventually<bigint | Missing>): Promise<bigint | 0>;
  average(this: AsyncIterable<number | Missing>): Promise<number | undefined>;
  average(selector: (row: T) => Eventually<number | Missing>): Promise<number | undefined>;
  min(): Promise<NonNullable<T> | undefined>;
  min<V>(selector: (row: T) => V): Promise<NonNullable<Awaited<V>> | undefined>;
  max(): Promise<NonNullable<T> | undefined>;
  max<V>(selector: (row: T) => V): Promise<NonNullable<Awaited<V>> | undefined>;

  toResult<R>(this: AsyncIterable<R>): Promise<Result<SuccessOf<R>[], FailureOf<R>>>;
  toOption<O>(this: AsyncIterable<O>): Promise<SomeOf<O>[] | undefined>;
}
