import * as R from 'remeda';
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

const convert = (n) => R.pipe(n, calibrate, clamp, quantise, centre);
export const plainPipeline = ({ readings }) => sumOf(readings, convert);
