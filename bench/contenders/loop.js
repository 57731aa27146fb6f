// What a careful programmer writes: one indexed pass, a Map, the built-in sort. It relies on what the macro cannot
// know, that customer ids are unique and that no key is missing.
import { promiseOf, streamOf } from '../workloads/sources.js';
import {
  calibrate,
  centre,
  checkDrift,
  checkNoise,
  checkRange,
  checkSignal,
  clamp,
  ok,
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

export { filterMap as storedArray };

export function storedChain({ orders }) {
  const ids = [];
  for (let i = 0; i < orders.length; i++) {
    const o = orders[i];
    if (o.quantity > 10 && o.price * o.quantity > 50_000) ids.push(o.id);
  }
  return ids;
}

const highestPrice = (a, b) => b.price - a.price;

export const storedTopTen = ({ orders }) => orders.slice().sort(highestPrice).slice(0, 10);

function indexById(customers) {
  const byId = new Map();
  for (let i = 0; i < customers.length; i++) byId.set(customers[i].id, customers[i]);
  return byId;
}

function append(index, key, row) {
  const rows = index.get(key);
  if (rows === undefined) index.set(key, [row]);
  else rows.push(row);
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

export { join as joinByWhere };

export function joinThenFilter({ orders, customers }) {
  const byCustomer = new Map();
  for (let i = 0; i < orders.length; i++) {
    const o = orders[i];
    if (o.price > 9800) append(byCustomer, o.customerId, o);
  }
  const rows = [];
  for (let i = 0; i < customers.length; i++) {
    const c = customers[i];
    const matches = c.tier === 0 ? byCustomer.get(c.id) : undefined;
    if (matches === undefined) continue;
    for (let j = 0; j < matches.length; j++) rows.push({ id: matches[j].id, name: c.name });
  }
  return rows;
}

export function spendOfEach({ orders, customers }) {
  const byCustomer = new Map();
  for (let i = 0; i < orders.length; i++) append(byCustomer, orders[i].customerId, orders[i]);
  const totals = [];
  for (let i = 0; i < customers.length; i++) {
    const matches = byCustomer.get(customers[i].id) ?? [];
    let total = 0;
    for (let j = 0; j < matches.length; j++) total += matches[j].price;
    totals.push(total);
  }
  return totals;
}

export function groupByInteger({ orders }) {
  const totals = new Map();
  for (let i = 0; i < orders.length; i++) {
    const o = orders[i];
    const total = totals.get(o.customerId);
    if (total === undefined) totals.set(o.customerId, { customerId: o.customerId, revenue: o.price });
    else total.revenue += o.price;
  }
  return [...totals.values()];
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

export function distinctStrings({ orders }) {
  const skus = new Set();
  for (let i = 0; i < orders.length; i++) skus.add(orders[i].sku);
  return [...skus];
}

export function bestTwoOfEach({ orders }) {
  const bySku = new Map();
  for (let i = 0; i < orders.length; i++) append(bySku, orders[i].sku, orders[i]);
  const rows = [];
  for (const [sku, group] of bySku) {
    group.sort(highestPrice);
    rows.push({ sku, best: group.length > 1 ? [group[0].id, group[1].id] : [group[0].id] });
  }
  return rows;
}

export const sortByInteger = ({ players }) => players.slice().sort((a, b) => a.points - b.points);
export const sortByFloat = ({ players }) => players.slice().sort((a, b) => a.rating - b.rating);
export const sortByDate = ({ players }) => players.slice().sort((a, b) => a.joined.getTime() - b.joined.getTime());
export const sortByTwo = ({ players }) =>
  players.slice().sort((a, b) => (a.team === b.team ? a.points - b.points : a.team < b.team ? -1 : 1));

export const sortByName = ({ people }) =>
  people.slice().sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0));

const { compare } = new Intl.Collator('en');
export const sortByCollator = ({ people }) => people.slice().sort((a, b) => compare(a.name, b.name));

export function rank({ players }) {
  const sorted = players.slice().sort((a, b) => b.points - a.points);
  const teams = new Map();
  const rows = [];
  for (let i = 0; i < sorted.length; i++) {
    const p = sorted[i];
    let team = teams.get(p.team);
    if (team === undefined) teams.set(p.team, (team = { seen: 0, rank: 1, points: p.points }));
    team.seen++;
    if (p.points !== team.points) {
      team.rank = team.seen;
      team.points = p.points;
    }
    rows.push({ id: p.id, rank: team.rank });
  }
  return rows;
}

export function runningTotal({ orders }) {
  const bySku = new Map();
  const rows = [];
  for (let i = 0; i < orders.length; i++) {
    const o = orders[i];
    let running = bySku.get(o.sku);
    if (running === undefined) bySku.set(o.sku, (running = { total: 0 }));
    running.total += o.price;
    rows.push({ id: o.id, total: running.total });
  }
  return rows;
}

export function movingAverage({ orders }) {
  const bySku = new Map();
  const rows = [];
  for (let i = 0; i < orders.length; i++) {
    const o = orders[i];
    let frame = bySku.get(o.sku);
    if (frame === undefined) bySku.set(o.sku, (frame = { values: [], total: 0 }));
    const seen = frame.values.push(o.quantity);
    // Exact, because quantities are whole numbers.
    frame.total += seen > 7 ? o.quantity - frame.values[seen - 8] : o.quantity;
    rows.push({ id: o.id, average: frame.total / Math.min(seen, 7) });
  }
  return rows;
}

export async function sumOfStream({ orders }) {
  let total = 0;
  for await (const o of streamOf(orders)) if (o.quantity > 10) total += o.price;
  return total;
}

export async function sumOfPromise({ orders }) {
  const rows = await promiseOf(orders);
  let total = 0;
  for (let i = 0; i < rows.length; i++) if (rows[i].quantity > 10) total += rows[i].price;
  return total;
}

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

function correct(n) {
  const signal = checkSignal(n);
  if (!signal.ok) return signal;
  const ranged = checkRange(signal.value);
  if (!ranged.ok) return ranged;
  const clean = checkNoise(ranged.value);
  if (!clean.ok) return clean;
  const centred = checkDrift(clean.value);
  if (!centred.ok) return centred;
  return ok(centred.value + signal.value - ranged.value);
}
export const earlyReturn = ({ readings }) => sumOfSuccesses(readings, correct);
