// What a careful programmer writes: one indexed pass, a Map, the built-in sort. It relies on what the macro cannot
// know, that customer ids are unique and that no key is missing.
import {
  calibrate,
  centre,
  checkDrift,
  checkNoise,
  checkRange,
  checkSignal,
  clamp,
  quantise,
  sumOf,
  sumOfSuccesses,
} from '../workloads/stages.js';

export function filterMap({ orders }) {
  const rows = [];
  for (let i = 0; i < orders.length; i++) {
    const o = orders[i];
    if (o.quantity > 10) rows.push({ id: o.id, net: o.price * o.quantity });
  }
  return rows;
}

export function iterate({ orders }) {
  let total = 0;
  for (let i = 0; i < orders.length; i++) {
    const o = orders[i];
    if (o.quantity > 10) total += o.price * o.quantity;
  }
  return total;
}

function indexById(customers) {
  const byId = new Map();
  for (let i = 0; i < customers.length; i++) byId.set(customers[i].id, customers[i]);
  return byId;
}

export function topThree({ orders, customers }) {
  const byId = indexById(customers);
  const rows = [];
  for (let i = 0; i < orders.length; i++) {
    const o = orders[i];
    const c = byId.get(o.customerId);
    if (c !== undefined && c.country === 'US') rows.push({ name: c.name, net: o.price * o.quantity });
  }
  return rows.sort((a, b) => b.net - a.net).slice(0, 3);
}

export function join({ orders, customers }) {
  const byId = indexById(customers);
  const rows = [];
  for (let i = 0; i < orders.length; i++) {
    const o = orders[i];
    const c = byId.get(o.customerId);
    if (c !== undefined) rows.push({ id: o.id, name: c.name });
  }
  return rows;
}

export function groupSum({ orders }) {
  const totals = new Map();
  for (let i = 0; i < orders.length; i++) {
    const o = orders[i];
    const total = totals.get(o.sku);
    if (total === undefined) totals.set(o.sku, { sku: o.sku, revenue: o.price });
    else total.revenue += o.price;
  }
  return [...totals.values()];
}

export function groupByPair({ orders }) {
  const totals = new Map();
  for (let i = 0; i < orders.length; i++) {
    const o = orders[i];
    const key = `${o.region}|${o.sku}`;
    const total = totals.get(key);
    if (total === undefined) totals.set(key, { region: o.region, sku: o.sku, revenue: o.price });
    else total.revenue += o.price;
  }
  return [...totals.values()];
}

export const sortByInteger = ({ players }) => players.slice().sort((a, b) => a.points - b.points);
export const sortByFloat = ({ players }) => players.slice().sort((a, b) => a.rating - b.rating);
export const sortByDate = ({ players }) => players.slice().sort((a, b) => a.joined.getTime() - b.joined.getTime());
export const sortByTwo = ({ players }) =>
  players.slice().sort((a, b) => (a.team === b.team ? a.points - b.points : a.team < b.team ? -1 : 1));

const convert = (n) => centre(quantise(clamp(calibrate(n))));
export const plainPipeline = ({ readings }) => sumOf(readings, convert);

function validate(n) {
  const signal = checkSignal(n);
  if (!signal.ok) return signal;
  const ranged = checkRange(signal.value);
  if (!ranged.ok) return ranged;
  const clean = checkNoise(ranged.value);
  if (!clean.ok) return clean;
  return checkDrift(clean.value);
}
export const resultPipeline = ({ readings }) => sumOfSuccesses(readings, validate);
