// The methods of queries, async queries, groups and windows. This file has no macro text, so plain tsc checks it too.
import type { AsyncQuery, Group, Query, Window } from 'oql.macro';
import { range, type Result } from 'oql.macro/runtime';
import { exactly } from './exact.js';

/** Has the overloads and the private state of the classes of decimal libraries. */
declare class Money {
  private digits: number[];
  plus(other: Money | string | number): Money;
  div(other: Money | string | number): Money;
  div(other: number, places: number): Money;
}
interface Sale {
  id: number;
  region: 'north' | 'south';
  units?: number;
  cents: bigint;
  price: Money | null;
}
type Maybe<T> = T | undefined;

declare const sales: Query<Sale>;
declare const numbers: Query<number | null>;
declare const bigints: Query<bigint>;
declare const prices: Query<Money | null>;
declare const mixed: Query<string | Date>;
declare const pairs: Query<[string, number]>;
declare const groups: Query<Group<string, Sale>>;
declare const results: Query<Result<number, 'odd'>>;
declare const settled: Query<PromiseSettledResult<Sale>>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the rows of a call site under plain tsc
type Untyped = any;
declare const untyped: Query<Untyped>;
const isDate = (value: unknown): value is Date => value instanceof Date;

// Lazy methods
exactly<Query<Sale>>()(sales.distinct((sale) => sale.region).skip(1));
exactly<Query<Sale>>()(sales.takeWhile((sale, index) => sale.id > index).dropWhile((sale) => sale.price));
exactly<Query<Date>>()(mixed.takeWhile(isDate));
exactly<Query<string | Date>>()(mixed.dropWhile(isDate).distinct());
exactly<Query<Sale[]>>()(sales.chunk(2));
exactly<Query<[Sale, string]>>()(sales.zip('abc'));
exactly<Query<[Sale, number]>>()(sales.zip(range(0, Infinity)));
exactly<Query<Sale | number | null>>()(sales.concat(numbers));
exactly<Query<[string, number]>>()(pairs.concat([['a', 1]]));
exactly<Query<Sale['region']>>()(sales.map((sale) => sale.region).union(['north']));
exactly<Query<bigint | string>>()(bigints.union(new Set(['a'])));
exactly<Query<bigint>>()(bigints.intersect(mixed).except('abc'));
exactly<Iterable<number>>()(range(10, 0, -2));

// Rows and collections
exactly<Maybe<Sale>>()(sales.first());
exactly<Maybe<Sale>>()(sales.first((sale, index) => sale.id > index));
exactly<Maybe<Date>>()(mixed.first(isDate));
exactly<Maybe<Sale>>()(sales.last());
exactly<Maybe<Date>>()(mixed.last(isDate));
exactly<Maybe<Sale>>()(sales.minBy((sale) => sale.price));
exactly<Maybe<Sale>>()(sales.maxBy((sale) => [sale.region, sale.id]));
exactly<Set<Sale>>()(sales.toSet());
exactly<Set<Sale['region']>>()(sales.toSet((sale) => sale.region));
exactly<Map<string, number>>()(pairs.toMap());
exactly<Map<string, Sale[]>>()(groups.toMap());
exactly<Map<number, Sale>>()(sales.toMap((sale) => sale.id));
exactly<Map<number, bigint>>()(
  sales.toMap(
    (sale) => sale.id,
    (sale) => sale.cents,
  ),
);
exactly<Map<string, number>>()(groups.toMap(undefined, (group) => group.count()));
exactly<Map<string, boolean>>()(pairs.toMap(undefined, ([, count]) => count > 1));
exactly<{ values: number[]; errors: 'odd'[] }>()(results.partitionResults());
exactly<Sale[]>()(settled.partitionResults().values);

// Totals
exactly<number>()(numbers.sum());
exactly<number>()(sales.sum((sale) => sale.units));
exactly<bigint | 0>()(bigints.sum());
exactly<bigint | 0>()(sales.sum((sale) => sale.cents));
exactly<Money | 0>()(prices.sum());
exactly<Money | 0>()(sales.sum((sale) => sale.price));
exactly<Money | 0>()(sales.sum((sale) => sale.price ?? 0));
exactly<Money | number>()(sales.sum((sale) => sale.price ?? sale.id));
exactly<Money | number>()(prices.concat(numbers).sum());
exactly<Maybe<number>>()(numbers.average());
exactly<Maybe<number>>()(bigints.average());
exactly<Maybe<number>>()(sales.average((sale) => sale.cents));
exactly<Maybe<Money>>()(prices.average());
exactly<Maybe<Money>>()(sales.average((sale) => sale.price));
exactly<Maybe<Money | number>>()(sales.average((sale) => sale.price ?? 0));
exactly<Maybe<Money>>()(sales.max((sale) => sale.price));
export const totalOf = <M extends Money>(amounts: Query<M>): M | 0 => amounts.sum();

// Statistics
exactly<number>()(sales.countDistinct() + sales.countDistinct((sale) => sale.region));
exactly<Maybe<number>[]>()([numbers.median(), numbers.quantile(0.9), numbers.variance(), numbers.stddev()]);
exactly<Maybe<number>>()(sales.median((sale) => sale.units));
exactly<Maybe<number>>()(sales.quantile(0.9, (sale) => sale.units));
exactly<Maybe<number>>()(sales.variance((sale) => sale.units));
exactly<Maybe<number>>()(sales.stddev((sale) => sale.units));

// Rows of type `any` are totalled as numbers, unless the call names a decimal.
exactly<number>()(untyped.sum());
exactly<number>()(untyped.sum((row) => row.total));
exactly<Maybe<number>>()(untyped.average());
exactly<Maybe<number>>()(untyped.average((row) => row.total));
exactly<Money | 0>()(untyped.sum<Money>((row) => row.price));
exactly<Map<string, number>>()(untyped.toMap<string, number>());

// Groups and windows
declare const group: Group<string, Sale>;
declare const view: Window<string, number>;
exactly<Query<number>>()(group.filter((sale) => sale.price).map((sale) => sale.id));
exactly<boolean>()(group.some((sale) => sale.id > 1));
exactly<Maybe<Sale>>()(group.first());
exactly<Map<number, Sale>>()(group.toMap((sale) => sale.id));
exactly<Money | 0>()(group.sum((sale) => sale.price));
exactly<{ key: string; items: number[]; index: number }>()({ key: view.key, items: view.items, index: view.index });
exactly<Maybe<number>[]>()([view.lag(), view.lead(2), view.median()]);
exactly<number[]>()([view.rank(), view.denseRank((value) => value.toFixed()), view.ntile(4), view.sum()]);
exactly<Group<string, number>>()(view.soFar());
exactly<Group<string, number>>()(view.frame(2, Infinity));
export const wholePartition: Group<string, number> = view;

// Async queries
declare const stream: AsyncQuery<Sale>;
declare const asyncNumbers: AsyncQuery<number | null>;
declare const asyncMixed: AsyncQuery<string | Date>;
declare const asyncGroups: AsyncQuery<Group<string, Sale>>;
declare const asyncUntyped: AsyncQuery<Untyped>;
exactly<AsyncQuery<string>>()(stream.mapConcurrent(async (sale, index) => `${sale.id}.${index}`, 4));
exactly<AsyncQuery<Sale[]>>()(
  stream
    .distinct(async (sale) => sale.id)
    .skip(1)
    .dropWhile((sale) => sale.id)
    .chunk(2),
);
exactly<AsyncQuery<Date>>()(asyncMixed.takeWhile(isDate));
exactly<AsyncQuery<[Sale, number | null]>>()(stream.zip(asyncNumbers));
exactly<AsyncQuery<[Sale, string]>>()(stream.zip('abc'));
exactly<AsyncQuery<Sale | number>>()(stream.concat([Promise.resolve(1)]));
exactly<AsyncQuery<Sale | string>>()(stream.union(Promise.resolve(['a'])));
exactly<AsyncQuery<Sale>>()(stream.concat(sales).intersect(stream).except(sales));
exactly<Promise<Maybe<Sale>>>()(stream.first(async (sale) => sale.id > 1));
exactly<Promise<Maybe<Date>>>()(asyncMixed.last(isDate));
exactly<Promise<Maybe<Sale>>[]>()([stream.last(), stream.minBy(async (sale) => sale.id), stream.maxBy(String)]);
exactly<Promise<Set<number>>>()(stream.toSet(async (sale) => sale.id));
exactly<Promise<Map<number, Sale>>>()(stream.toMap(async (sale) => sale.id));
exactly<Promise<Map<number, bigint>>>()(
  stream.toMap(
    (sale) => sale.id,
    async (sale) => sale.cents,
  ),
);
exactly<Promise<Map<string, Sale[]>>>()(asyncGroups.toMap());
exactly<Promise<Map<string, number>>>()(asyncGroups.toMap(undefined, async (group) => group.count()));
exactly<Promise<{ values: number[]; errors: 'odd'[] }>>()(stream.flatMap(() => results).partitionResults());
exactly<Promise<number>>()(stream.sum(async (sale) => sale.units));
exactly<Promise<bigint | 0>>()(stream.sum(async (sale) => sale.cents));
exactly<Promise<Money | 0>>()(stream.sum((sale) => sale.price));
exactly<Promise<Money | 0>>()(stream.sum(async (sale) => sale.price ?? 0));
exactly<Promise<Money | 0>>()(stream.map((sale) => sale.price).sum());
exactly<Promise<Maybe<number>>>()(stream.average((sale) => sale.cents));
exactly<Promise<Maybe<Money>>>()(stream.average(async (sale) => sale.price));
exactly<Promise<number>>()(stream.countDistinct((sale) => sale.region));
exactly<Promise<Maybe<number>>[]>()([asyncNumbers.median(), asyncNumbers.quantile(0.5), asyncNumbers.stddev()]);
exactly<Promise<Maybe<number>>>()(stream.variance(async (sale) => sale.units));
exactly<Promise<number>>()(asyncUntyped.sum());
exactly<Promise<number>>()(asyncUntyped.sum((row) => row.total));
exactly<Promise<number>>()(asyncUntyped.sum(async (row) => row.total));

// A query of narrower rows is one of wider rows, and a union of queries can be consumed.
export const wider: [Query<{ id: number }>, AsyncQuery<{ id: number }>, Group<unknown, object>] = [
  sales,
  stream,
  group,
];
declare const either: Query<number> | Query<1 | null>;
declare const eitherStream: AsyncQuery<Sale> | AsyncQuery<string>;
exactly<Maybe<number | null>>()(either.first());
exactly<number>()(either.sum() + either.count() + either.toSet().size + (either.average() ?? 0));
exactly<Promise<Maybe<Sale>> | Promise<Maybe<string>>>()(eitherStream.first());

// @ts-expect-error -- neither a group nor a pair
sales.toMap();
// @ts-expect-error -- it takes no function
sales.toArray((sale: Sale) => sale.id);
// @ts-expect-error -- strings have no sum
sales.sum((sale) => sale.region);
// @ts-expect-error -- bigints do not mix with numbers
sales.sum((sale) => (sale.id ? sale.cents : 1));
// @ts-expect-error -- an object with only `plus` is no decimal
sales.sum(() => ({ plus: () => 1 }));
// @ts-expect-error -- only an async query awaits
sales.sum(async (sale) => sale.id);
// @ts-expect-error -- statistics are of numbers
prices.median();
// @ts-expect-error -- the same
stream.stddev((sale) => sale.cents);
// @ts-expect-error -- only an async query reads an async iterable
sales.concat(stream);
// @ts-expect-error -- only async queries have it
sales.mapConcurrent(String, 2);
// @ts-expect-error -- a group is serialised as its key and items
group.toJSON();
// @ts-expect-error -- only query text has `length`
exactly<number>()(group.length);
