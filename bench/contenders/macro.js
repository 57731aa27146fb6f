import oql from 'oql.macro';
import { orReturn, pipe, pipeRes } from 'pipe.macro';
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

export const filterMap = ({ orders }) =>
  oql`
    from o in orders
    where o.quantity > 10
    select { id: o.id, net: o.price * o.quantity }
  `.toArray();

// Returned from a function, so that the query cannot fuse with the loop that reads it.
const bulkValues = (orders) => oql`from o in orders where o.quantity > 10 select o.price * o.quantity`;

export function iterate({ orders }) {
  let total = 0;
  for (const net of bulkValues(orders)) total += net;
  return total;
}

const bulkRows = (orders) => oql`from o in orders where o.quantity > 10 select { id: o.id, net: o.price * o.quantity }`;

export const storedArray = ({ orders }) => bulkRows(orders).toArray();

export const storedChain = ({ orders }) =>
  bulkRows(orders)
    .filter((row) => row.net > 50_000)
    .map((row) => row.id)
    .toArray();

const byPrice = (orders) => oql`from o in orders orderby o.price desc select o`;

export const storedTopTen = ({ orders }) => byPrice(orders).take(10).toArray();

export const topThree = ({ orders, customers }) =>
  oql`
    from o in orders
    join c in customers on o.customerId === c.id
    where c.country === 'US'
    let net = o.price * o.quantity
    orderby net desc
    select { name: c.name, net }
  `
    .take(3)
    .toArray();

export const join = ({ orders, customers }) =>
  oql`
    from o in orders
    join c in customers on o.customerId === c.id
    select { id: o.id, name: c.name }
  `.toArray();

export const joinByWhere = ({ orders, customers }) =>
  oql`
    from o in orders
    from c in customers
    where c.id === o.customerId
    select { id: o.id, name: c.name }
  `.toArray();

export const joinThenFilter = ({ orders, customers }) =>
  oql`
    from c in customers
    join o in orders on o.customerId === c.id
    where c.tier === 0 && o.price > 9800
    select { id: o.id, name: c.name }
  `.toArray();

export const spendOfEach = ({ orders, customers }) =>
  oql`
    from c in customers
    select (from o in orders where o.customerId === c.id select o.price).sum()
  `.toArray();

export const groupByInteger = ({ orders }) =>
  oql`
    from o in orders
    group o by o.customerId into g
    select { customerId: g.key, revenue: g.sum(o => o.price) }
  `.toArray();

export const groupSum = ({ orders }) =>
  oql`
    from o in orders
    group o by o.sku into g
    select { sku: g.key, revenue: g.sum(o => o.price) }
  `.toArray();

export const groupByPair = ({ orders }) =>
  oql`
    from o in orders
    group o by [o.region, o.sku] into g
    select { region: g.key[0], sku: g.key[1], revenue: g.sum(o => o.price) }
  `.toArray();

export const distinctStrings = ({ orders }) => oql`from o in orders select o.sku distinct`.toArray();

export const bestTwoOfEach = ({ orders }) =>
  oql`
    from o in orders
    group o by o.sku into g
    select { sku: g.key, best: (from o in g orderby o.price desc take 2 select o.id).toArray() }
  `.toArray();

export const sortByInteger = ({ players }) => oql`from p in players orderby p.points select p`.toArray();
export const sortByFloat = ({ players }) => oql`from p in players orderby p.rating select p`.toArray();
export const sortByDate = ({ players }) => oql`from p in players orderby p.joined select p`.toArray();
export const sortByTwo = ({ players }) => oql`from p in players orderby p.team, p.points select p`.toArray();

export const sortByName = ({ people }) => oql`from p in people orderby p.name select p`.toArray();

const collator = new Intl.Collator('en');
export const sortByCollator = ({ people }) =>
  oql`from p in people orderby p.name using collator.compare select p`.toArray();

export const rank = ({ players }) =>
  oql`
    from p in players
    orderby p.points desc
    window p.points by p.team into w
    select { id: p.id, rank: w.rank() }
  `.toArray();

export const runningTotal = ({ orders }) =>
  oql`
    from o in orders
    window o.price by o.sku into w
    select { id: o.id, total: w.soFar().sum() }
  `.toArray();

export const movingAverage = ({ orders }) =>
  oql`
    from o in orders
    window o.quantity by o.sku into w
    select { id: o.id, average: w.frame(6).average() }
  `.toArray();

export const sumOfStream = ({ orders }) =>
  oql.async`from o in streamOf(orders) where o.quantity > 10 select o.price`.sum();

export const sumOfPromise = ({ orders }) =>
  oql.async`from o in promiseOf(orders) where o.quantity > 10 select o.price`.sum();

const convert = (n) => pipe`n |> calibrate |> clamp |> quantise |> centre`;
export const plainPipeline = ({ readings }) => sumOf(readings, convert);

const validate = (n) => pipeRes`n |> checkSignal |> checkRange |> checkNoise |> checkDrift`;
export const resultPipeline = ({ readings }) => sumOfSuccesses(readings, validate);

function correct(n) {
  const signal = orReturn(checkSignal(n));
  const ranged = orReturn(checkRange(signal));
  const clean = orReturn(checkNoise(ranged));
  const centred = orReturn(checkDrift(clean));
  return ok(centred + signal - ranged);
}
export const earlyReturn = ({ readings }) => sumOfSuccesses(readings, correct);
