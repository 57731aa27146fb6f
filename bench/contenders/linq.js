import Enumerable from 'linq';
import { arrayOf, promiseOf, streamOf } from '../workloads/sources.js';

const bulk = (orders) => Enumerable.from(orders).where((o) => o.quantity > 10);

const joined = (orders, customers, select) =>
  Enumerable.from(orders).join(
    customers,
    (o) => o.customerId,
    (c) => c.id,
    select,
  );

export const filterMap = ({ orders }) =>
  bulk(orders)
    .select((o) => ({ id: o.id, net: o.price * o.quantity }))
    .toArray();

export function iterate({ orders }) {
  let total = 0;
  for (const net of bulk(orders).select((o) => o.price * o.quantity)) total += net;
  return total;
}

export const topThree = ({ orders, customers }) =>
  joined(orders, customers, (o, c) => ({ o, c }))
    .where(({ c }) => c.country === 'US')
    .select(({ o, c }) => ({ name: c.name, net: o.price * o.quantity }))
    .orderByDescending((row) => row.net)
    .take(3)
    .toArray();

export const join = ({ orders, customers }) =>
  joined(orders, customers, (o, c) => ({ id: o.id, name: c.name })).toArray();

export const groupSum = ({ orders }) =>
  Enumerable.from(orders)
    .groupBy(
      (o) => o.sku,
      (o) => o.price,
      (sku, prices) => ({ sku, revenue: prices.sum() }),
    )
    .toArray();

export const groupByPair = ({ orders }) =>
  Enumerable.from(orders)
    .groupBy(
      (o) => o,
      (o) => o.price,
      ({ region, sku }, prices) => ({ region, sku, revenue: prices.sum() }),
      (o) => `${o.region}|${o.sku}`,
    )
    .toArray();

const ordered = (players, keyOf) => Enumerable.from(players).orderBy(keyOf);

export const sortByInteger = ({ players }) => ordered(players, (p) => p.points).toArray();
export const sortByFloat = ({ players }) => ordered(players, (p) => p.rating).toArray();
export const sortByDate = ({ players }) => ordered(players, (p) => p.joined.getTime()).toArray();
export const sortByTwo = ({ players }) =>
  ordered(players, (p) => p.team)
    .thenBy((p) => p.points)
    .toArray();
export const sortByName = ({ people }) => ordered(people, (p) => p.name).toArray();

const { compare } = new Intl.Collator('en');
export const sortByCollator = ({ people }) =>
  Enumerable.from(people)
    .orderBy((p) => p.name, compare)
    .toArray();

export { filterMap as storedArray, join as joinByWhere };

export const storedChain = ({ orders }) =>
  bulk(orders)
    .select((o) => ({ id: o.id, net: o.price * o.quantity }))
    .where((row) => row.net > 50_000)
    .select((row) => row.id)
    .toArray();

const dearest = (orders, count) =>
  Enumerable.from(orders)
    .orderByDescending((o) => o.price)
    .take(count);

export const storedTopTen = ({ orders }) => dearest(orders, 10).toArray();

export const joinThenFilter = ({ orders, customers }) =>
  joined(
    Enumerable.from(orders).where((o) => o.price > 9800),
    Enumerable.from(customers).where((c) => c.tier === 0),
    (o, c) => ({ id: o.id, name: c.name }),
  ).toArray();

export const spendOfEach = ({ orders, customers }) =>
  Enumerable.from(customers)
    .groupJoin(
      orders,
      (c) => c.id,
      (o) => o.customerId,
      (c, matches) => matches.sum((o) => o.price),
    )
    .toArray();

export const groupByInteger = ({ orders }) =>
  Enumerable.from(orders)
    .groupBy(
      (o) => o.customerId,
      (o) => o.price,
      (customerId, prices) => ({ customerId, revenue: prices.sum() }),
    )
    .toArray();

export const distinctStrings = ({ orders }) =>
  Enumerable.from(orders)
    .select((o) => o.sku)
    .distinct()
    .toArray();

export const bestTwoOfEach = ({ orders }) =>
  Enumerable.from(orders)
    .groupBy(
      (o) => o.sku,
      (o) => o,
      (sku, group) => ({
        sku,
        best: dearest(group, 2)
          .select((o) => o.id)
          .toArray(),
      }),
    )
    .toArray();

export const sumOfPromise = async ({ orders }) => bulk(await promiseOf(orders)).sum((o) => o.price);

export const sumOfStream = async ({ orders }) => sumOfPromise({ orders: await arrayOf(streamOf(orders)) });
