import { flow, groupBy, keyBy, meanBy, orderBy, sortBy, sumBy, take, uniq } from 'es-toolkit';
import { filter, map, pipe } from 'es-toolkit/fp';
import { arrayOf, promiseOf, streamOf } from '../workloads/sources.js';
import { calibrate, centre, clamp, quantise, sumOf } from '../workloads/stages.js';

// Where es-toolkit's own functions have no part in a query, it is written with the library's lazy `pipe`. Elsewhere
// they stand between array methods, as they are meant to.
const bulk = filter((o) => o.quantity > 10);
const toRows = map((o) => ({ id: o.id, net: o.price * o.quantity }));

export const filterMap = ({ orders }) => pipe(orders, bulk, toRows);

export function iterate({ orders }) {
  const values = pipe(
    orders,
    bulk,
    map((o) => o.price * o.quantity),
  );
  let total = 0;
  for (const net of values) total += net;
  return total;
}

export const storedChain = ({ orders }) =>
  pipe(
    orders,
    bulk,
    toRows,
    filter((row) => row.net > 50_000),
    map((row) => row.id),
  );

const dearest = (orders, count) => take(orderBy(orders, [(o) => o.price], ['desc']), count);

export const storedTopTen = ({ orders }) => dearest(orders, 10);

export function topThree({ orders, customers }) {
  const byId = keyBy(customers, (c) => c.id);
  const rows = orders
    .filter((o) => byId[o.customerId]?.country === 'US')
    .map((o) => ({ name: byId[o.customerId].name, net: o.price * o.quantity }));
  return take(orderBy(rows, [(row) => row.net], ['desc']), 3);
}

export function join({ orders, customers }) {
  const byId = keyBy(customers, (c) => c.id);
  return orders.filter((o) => o.customerId in byId).map((o) => ({ id: o.id, name: byId[o.customerId].name }));
}

export { filterMap as storedArray, join as joinByWhere };

export const joinThenFilter = ({ orders, customers }) =>
  join({ orders: orders.filter((o) => o.price > 9800), customers: customers.filter((c) => c.tier === 0) });

const revenueOf = (orders) => sumBy(orders, (o) => o.price);

export function spendOfEach({ orders, customers }) {
  const byCustomer = groupBy(orders, (o) => o.customerId);
  return customers.map((c) => revenueOf(byCustomer[c.id] ?? []));
}

const groupsOf = (rows, keyOf) => Object.values(groupBy(rows, keyOf));

export const groupByInteger = ({ orders }) =>
  groupsOf(orders, (o) => o.customerId).map((group) => ({
    customerId: group[0].customerId,
    revenue: revenueOf(group),
  }));

export const groupSum = ({ orders }) =>
  groupsOf(orders, (o) => o.sku).map((group) => ({ sku: group[0].sku, revenue: revenueOf(group) }));

export const groupByPair = ({ orders }) =>
  groupsOf(orders, (o) => `${o.region}|${o.sku}`).map((group) => ({
    region: group[0].region,
    sku: group[0].sku,
    revenue: revenueOf(group),
  }));

export const distinctStrings = ({ orders }) => uniq(orders.map((o) => o.sku));

export const bestTwoOfEach = ({ orders }) =>
  groupsOf(orders, (o) => o.sku).map((group) => ({ sku: group[0].sku, best: dearest(group, 2).map((o) => o.id) }));

export const sortByInteger = ({ players }) => sortBy(players, [(p) => p.points]);
export const sortByFloat = ({ players }) => sortBy(players, [(p) => p.rating]);
export const sortByDate = ({ players }) => sortBy(players, [(p) => p.joined.getTime()]);
export const sortByTwo = ({ players }) => sortBy(players, [(p) => p.team, (p) => p.points]);
export const sortByName = ({ people }) => sortBy(people, [(p) => p.name]);

// es-toolkit has no windows, so these walk each of its groups.
export const rank = ({ players }) =>
  groupsOf(players, (p) => p.team).flatMap((team) => {
    let place;
    return orderBy(team, [(p) => p.points], ['desc']).map((p, index, sorted) => {
      if (index === 0 || p.points !== sorted[index - 1].points) place = index + 1;
      return { id: p.id, rank: place };
    });
  });

export const runningTotal = ({ orders }) =>
  groupsOf(orders, (o) => o.sku).flatMap((group) => {
    let total = 0;
    return group.map((o) => ({ id: o.id, total: (total += o.price) }));
  });

export const movingAverage = ({ orders }) =>
  groupsOf(orders, (o) => o.sku).flatMap((group) =>
    group.map(({ id }, index) => ({
      id,
      average: meanBy(group.slice(Math.max(0, index - 6), index + 1), (o) => o.quantity),
    })),
  );

export const sumOfPromise = async ({ orders }) => revenueOf((await promiseOf(orders)).filter((o) => o.quantity > 10));

export const sumOfStream = async ({ orders }) => sumOfPromise({ orders: await arrayOf(streamOf(orders)) });

const convert = flow(calibrate, clamp, quantise, centre);
export const plainPipeline = ({ readings }) => sumOf(readings, convert);
