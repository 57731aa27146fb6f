// What users see of async queries. The overloads follow those in types.ts.
import type { Result } from '../result.js';
import type { FailureOf, SomeOf, SuccessOf } from '../shape-types.js';
import type { Group } from './types.js';
import type { Decimal, Entry, Missing } from './value-types.js';

type Eventually<T> = T | PromiseLike<T>;
type Source<T> = Eventually<Iterable<T> | AsyncIterable<T>>;

interface AsyncAggregates<T> extends AsyncIterable<T> {
  count(predicate?: (row: T) => unknown): Promise<number>;
  countDistinct(selector?: (row: T) => unknown): Promise<number>;

  sum<N extends number | Missing>(this: AsyncIterable<N>): Promise<number>;
  sum(this: AsyncIterable<bigint | Missing>): Promise<bigint | 0>;
  sum<D extends Decimal>(this: AsyncIterable<D | 0 | Missing>): Promise<D | 0>;
  sum<D extends Decimal>(this: AsyncIterable<D | number | Missing>): Promise<D | number>;
  sum<N extends Eventually<number | Missing>>(selector: (row: T) => N): Promise<number>;
  sum(selector: (row: T) => Eventually<bigint | Missing>): Promise<bigint | 0>;
  sum<D extends Decimal>(selector: (row: T) => Eventually<D | 0 | Missing>): Promise<D | 0>;
  sum<D extends Decimal>(selector: (row: T) => Eventually<D | number | Missing>): Promise<D | number>;
  average<N extends number | Missing>(this: AsyncIterable<N>): Promise<number | undefined>;
  average(this: AsyncIterable<bigint | Missing>): Promise<number | undefined>;
  average<D extends Decimal>(this: AsyncIterable<D | Missing>): Promise<D | undefined>;
  average<D extends Decimal>(this: AsyncIterable<D | number | Missing>): Promise<D | number | undefined>;
  average<N extends Eventually<number | Missing>>(selector: (row: T) => N): Promise<number | undefined>;
  average(selector: (row: T) => Eventually<bigint | Missing>): Promise<number | undefined>;
  average<D extends Decimal>(selector: (row: T) => Eventually<D | Missing>): Promise<D | undefined>;
  average<D extends Decimal>(selector: (row: T) => Eventually<D | number | Missing>): Promise<D | number | undefined>;

  min(): Promise<NonNullable<T> | undefined>;
  min<V>(selector: (row: T) => V): Promise<NonNullable<Awaited<V>> | undefined>;
  max(): Promise<NonNullable<T> | undefined>;
  max<V>(selector: (row: T) => V): Promise<NonNullable<Awaited<V>> | undefined>;
  minBy(selector: (row: T) => unknown): Promise<T | undefined>;
  maxBy(selector: (row: T) => unknown): Promise<T | undefined>;

  median(this: AsyncIterable<number | Missing>): Promise<number | undefined>;
  median(selector: (row: T) => Eventually<number | Missing>): Promise<number | undefined>;
  quantile(this: AsyncIterable<number | Missing>, p: number): Promise<number | undefined>;
  quantile(p: number, selector: (row: T) => Eventually<number | Missing>): Promise<number | undefined>;
  variance(this: AsyncIterable<number | Missing>): Promise<number | undefined>;
  variance(selector: (row: T) => Eventually<number | Missing>): Promise<number | undefined>;
  stddev(this: AsyncIterable<number | Missing>): Promise<number | undefined>;
  stddev(selector: (row: T) => Eventually<number | Missing>): Promise<number | undefined>;
}

/** A lazy async query. It has the methods of `Query`, and awaits what their callbacks give. */
export interface AsyncQuery<T> extends AsyncAggregates<T> {
  map<U>(callback: (row: T, index: number) => U): AsyncQuery<Awaited<U>>;
  /** As `map`, with up to `limit` calls at once. The rows stay in order. */
  mapConcurrent<U>(callback: (row: T, index: number) => U, limit: number): AsyncQuery<Awaited<U>>;
  filter<S extends T>(predicate: (row: T, index: number) => row is S): AsyncQuery<S>;
  filter(predicate: (row: T, index: number) => unknown): AsyncQuery<T>;
  flatMap<U>(
    callback: (row: T, index: number) => Eventually<(Iterable<U> & object) | Iterator<U> | AsyncIterable<U>>,
  ): AsyncQuery<Awaited<U>>;
  take(count: number): AsyncQuery<T>;
  drop(count: number): AsyncQuery<T>;
  skip(count: number): AsyncQuery<T>;
  takeWhile<S extends T>(predicate: (row: T, index: number) => row is S): AsyncQuery<S>;
  takeWhile(predicate: (row: T, index: number) => unknown): AsyncQuery<T>;
  dropWhile(predicate: (row: T, index: number) => unknown): AsyncQuery<T>;
  distinct(selector?: (row: T) => unknown): AsyncQuery<T>;
  chunk(size: number): AsyncQuery<T[]>;
  zip<U>(other: Source<U>): AsyncQuery<[T, Awaited<U>]>;
  concat(other: Source<T>): AsyncQuery<T>;
  concat<U>(other: Source<U>): AsyncQuery<T | Awaited<U>>;
  union(other: Source<T>): AsyncQuery<T>;
  union<U>(other: Source<U>): AsyncQuery<T | Awaited<U>>;
  intersect(other: Source<unknown>): AsyncQuery<T>;
  except(other: Source<unknown>): AsyncQuery<T>;

  toArray(): Promise<T[]>;
  collect(): Promise<T[]>;
  toSet<U>(selector: (row: T) => U): Promise<Set<Awaited<U>>>;
  toSet(): Promise<Set<T>>;
  toMap<K>(key: (row: T) => K): Promise<Map<Awaited<K>, T>>;
  toMap<K, V>(key: (row: T) => K, value: (row: T) => V): Promise<Map<Awaited<K>, Awaited<V>>>;
  toMap<K, V>(
    this: AsyncIterable<Group<K, unknown>>,
    key: undefined,
    value: (row: T) => V,
  ): Promise<Map<K, Awaited<V>>>;
  toMap<K, V, Old>(
    this: AsyncIterable<Entry<K, Old>>,
    key: undefined,
    value: (row: T) => V,
  ): Promise<Map<K, Awaited<V>>>;
  toMap<K, V>(this: AsyncIterable<Entry<K, V>>): Promise<Map<K, V>>;
  toMap<K, V>(this: AsyncIterable<Group<K, V>>): Promise<Map<K, V[]>>;

  forEach(callback: (row: T, index: number) => unknown): Promise<void>;
  reduce(reducer: (total: T, row: T, index: number) => Eventually<T>, initial?: T): Promise<T>;
  reduce<U>(reducer: (total: U, row: T, index: number) => Eventually<U>, initial: U): Promise<U>;
  some(predicate: (row: T, index: number) => unknown): Promise<boolean>;
  every(predicate: (row: T, index: number) => unknown): Promise<boolean>;
  find<S extends T>(predicate: (row: T, index: number) => row is S): Promise<S | undefined>;
  find(predicate: (row: T, index: number) => unknown): Promise<T | undefined>;
  first<S extends T>(predicate: (row: T, index: number) => row is S): Promise<S | undefined>;
  first(predicate: ((row: T, index: number) => unknown) | undefined): Promise<T | undefined>;
  first(): Promise<T | undefined>;
  last<S extends T>(predicate: (row: T, index: number) => row is S): Promise<S | undefined>;
  last(predicate: ((row: T, index: number) => unknown) | undefined): Promise<T | undefined>;
  last(): Promise<T | undefined>;

  toResult<R>(this: AsyncIterable<R>): Promise<Result<SuccessOf<R>[], FailureOf<R>>>;
  partitionResults<R>(this: AsyncIterable<R>): Promise<{ values: SuccessOf<R>[]; errors: FailureOf<R>[] }>;
  toOption<O>(this: AsyncIterable<O>): Promise<SomeOf<O>[] | undefined>;
}
