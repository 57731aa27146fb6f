import * as R from 'remeda';
import { arrayOf, promiseOf, streamOf } from '../workloads/sources.js';
import { calibrate, centre, clamp, quantise, sumOf } from '../workloads/stages.js';

export const filterMap = ({ orders }) =>
  R.pipe(
    orders,
    R.filter((o) => o.quantity > 10),
    R.map((o) => ({ id: o.id, net: o.price * o.quantity })),
  );

export function iterate({ orders }) {
  const values = R.pipe(
    orders,
    R.filter((o) => o.quantity > 10),
    R.map((o) => o.price * o.quantity),
  );
  let total = 0;
  for (const net of values) total += net;
  return total;
}

export function topThree({ orders, customers }) {
  const byId = R.indexBy(customers, (c) => c.id);
  const highestNet = [(row) => row.net, 'desc'];
  return R.pipe(
    orders,
    R.filter((o) => byId[o.customerId]?.country === 'US'),
    R.map((o) => ({ name: byId[o.customerId].name, net: o.price * o.quantity })),
    // Remeda's own top-k, which leaves its rows unordered.
    R.takeFirstBy(3, highestNet),
    R.sortBy(highestNet),
  );
}

export function join({ orders, customers }) {
  const byId = R.indexBy(customers, (c) => c.id);
  return R.pipe(
    orders,
    R.filter((o) => o.customerId in byId),
    R.map((o) => ({ id: o.id, name: byId[o.customerId].name })),
  );
}

export const groupSum = ({ orders }) =>
  R.pipe(
    orders,
    R.groupBy((o) => o.sku),
    R.entries(),
    R.map(([sku, group]) => ({ sku, revenue: R.sumBy(group, (o) => o.price) })),
  );

export const groupByPair = ({ orders }) =>
  R.pipe(
    orders,
    R.groupBy((o) => `${o.region}|${o.sku}`),
    R.values(),
    R.map((group) => ({ region: group[0].region, sku: group[0].sku, revenue: R.sumBy(group, (o) => o.price) })),
  );

export const sortByInteger = ({ players }) => R.sortBy(players, (p) => p.points);
export const sortByFloat = ({ players }) => R.sortBy(players, (p) => p.rating);
export const sortByDate = ({ players }) => R.sortBy(players, (p) => p.joined.getTime());
export const sortByTwo = ({ players }) =>
  R.sortBy(
    players,
    (p) => p.team,
    (p) => p.points,
  );

export const sortByName = ({ people }) => R.sortBy(people, (p) => p.name);

const { compare } = new Intl.Collator('en');
export const sortByCollator = ({ people }) => R.sort(people, (a, b) => compare(a.name, b.name));

export { filterMap as storedArray, join as joinByWhere };

export const storedChain = ({ orders }) =>
  R.pipe(
    orders,
    R.filter((o) => o.quantity > 10),
    R.map((o) => ({ id: o.id, net: o.price * o.quantity })),
    R.filter((row) => row.net > 50_000),
    R.map((row) => row.id),
  );

const highestPrice = [(o) => o.price, 'desc'];
const dearest = (orders, count) => R.sortBy(R.takeFirstBy(orders, count, highestPrice), highestPrice);

export const storedTopTen = ({ orders }) => dearest(orders, 10);

export function joinThenFilter({ orders, customers }) {
  const byId = R.indexBy(
    R.filter(customers, (c) => c.tier === 0),
    (c) => c.id,
  );
  return R.pipe(
    orders,
    R.filter((o) => o.price > 9800 && o.customerId in byId),
    R.map((o) => ({ id: o.id, name: byId[o.customerId].name })),
  );
}

export function spendOfEach({ orders, customers }) {
  const byCustomer = R.groupBy(orders, (o) => o.customerId);
  return R.map(customers, (c) => R.sumBy(byCustomer[c.id] ?? [], (o) => o.price));
}

export const groupByInteger = ({ orders }) =>
  R.pipe(
    orders,
    R.groupBy((o) => o.customerId),
    R.values(),
    R.map((group) => ({ customerId: group[0].customerId, revenue: R.sumBy(group, (o) => o.price) })),
  );

export const distinctStrings = ({ orders }) => R.unique(R.map(orders, (o) => o.sku));

export const bestTwoOfEach = ({ orders }) =>
  R.pipe(
    orders,
    R.groupBy((o) => o.sku),
    R.entries(),
    R.map(([sku, group]) => ({ sku, best: R.map(dearest(group, 2), (o) => o.id) })),
  );

export const sumOfPromise = async ({ orders }) =>
  R.pipe(
    await promiseOf(orders),
    R.filter((o) => o.quantity > 10),
    R.sumBy((o) => o.price),
  );

export const sumOfStream = async ({ orders }) => sumOfPromise({ orders: await arrayOf(streamOf(orders)) });

const convert = (n) => R.pipe(n, calibrate, clamp, quantise, centre);
export const plainPipeline = ({ readings }) => sumOf(readings, convert);
