import oql from 'oql.macro';
import { pipe, pipeRes } from 'pipe.macro';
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

export const sortByInteger = ({ players }) => oql`from p in players orderby p.points select p`.toArray();
export const sortByFloat = ({ players }) => oql`from p in players orderby p.rating select p`.toArray();
export const sortByDate = ({ players }) => oql`from p in players orderby p.joined select p`.toArray();
export const sortByTwo = ({ players }) => oql`from p in players orderby p.team, p.points select p`.toArray();

const convert = (n) => pipe`n |> calibrate |> clamp |> quantise |> centre`;
export const plainPipeline = ({ readings }) => sumOf(readings, convert);

const validate = (n) => pipeRes`n |> checkSignal |> checkRange |> checkNoise |> checkDrift`;
export const resultPipeline = ({ readings }) => sumOfSuccesses(readings, validate);
