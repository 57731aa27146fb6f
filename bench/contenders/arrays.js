import { arrayOf, promiseOf, streamOf } from '../workloads/sources.js';
import { calibrate, centre, clamp, quantise, sumOf } from '../workloads/stages.js';

export const filterMap = ({ orders }) =>
  orders.filter((o) => o.quantity > 10).map((o) => ({ id: o.id, net: o.price * o.quantity }));

export function iterate({ orders }) {
  let total = 0;
  for (const net of orders.filter((o) => o.quantity > 10).map((o) => o.price * o.quantity)) total += net;
  return total;
}

export function topThree({ orders, customers }) {
  const byId = new Map(customers.map((c) => [c.id, c]));
  return orders
    .filter((o) => byId.get(o.customerId)?.country === 'US')
    .map((o) => ({ name: byId.get(o.customerId).name, net: o.price * o.quantity }))
    .sort((a, b) => b.net - a.net)
    .slice(0, 3);
}

export function join({ orders, customers }) {
  const byId = new Map(customers.map((c) => [c.id, c]));
  return orders.filter((o) => byId.has(o.customerId)).map((o) => ({ id: o.id, name: byId.get(o.customerId).name }));
}

// Stands in for `Map.groupBy`, which Node.js 20 lacks.
const groupsOf = (rows, keyOf) =>
  rows.reduce((groups, row) => {
    const key = keyOf(row);
    const group = groups.get(key);
    if (group) group.push(row);
    else groups.set(key, [row]);
    return groups;
  }, new Map());

const revenueOf = (orders) => orders.reduce((total, o) => total + o.price, 0);

export const groupSum = ({ orders }) =>
  [...groupsOf(orders, (o) => o.sku)].map(([sku, group]) => ({ sku, revenue: revenueOf(group) }));

export const groupByPair = ({ orders }) =>
  [...groupsOf(orders, (o) => `${o.region}|${o.sku}`).values()].map((group) => ({
    region: group[0].region,
    sku: group[0].sku,
    revenue: revenueOf(group),
  }));

export { filterMap as storedArray, join as joinByWhere };

export const storedChain = (data) =>
  filterMap(data)
    .filter((row) => row.net > 50_000)
    .map((row) => row.id);

export function joinThenFilter({ orders, customers }) {
  const byId = new Map(customers.filter((c) => c.tier === 0).map((c) => [c.id, c]));
  return orders
    .filter((o) => o.price > 9800 && byId.has(o.customerId))
    .map((o) => ({ id: o.id, name: byId.get(o.customerId).name }));
}

export function spendOfEach({ orders, customers }) {
  const byCustomer = groupsOf(orders, (o) => o.customerId);
  return customers.map((c) => revenueOf(byCustomer.get(c.id) ?? []));
}

export const groupByInteger = ({ orders }) =>
  [...groupsOf(orders, (o) => o.customerId)].map(([customerId, group]) => ({ customerId, revenue: revenueOf(group) }));

export const distinctStrings = ({ orders }) => [...new Set(orders.map((o) => o.sku))];

export const bestTwoOfEach = ({ orders }) =>
  [...groupsOf(orders, (o) => o.sku)].map(([sku, group]) => ({
    sku,
    best: group
      .sort((a, b) => b.price - a.price)
      .slice(0, 2)
      .map((o) => o.id),
  }));

export const sumOfPromise = async ({ orders }) => revenueOf((await promiseOf(orders)).filter((o) => o.quantity > 10));

export const sumOfStream = async ({ orders }) => sumOfPromise({ orders: await arrayOf(streamOf(orders)) });

// The loop's sorts are array methods already.
export { sortByCollator, sortByDate, sortByFloat, sortByInteger, sortByName, sortByTwo, storedTopTen } from './loop.js';

const stages = [calibrate, clamp, quantise, centre];
const convert = (n) => stages.reduce((value, stage) => stage(value), n);
export const plainPipeline = ({ readings }) => sumOf(readings, convert);
