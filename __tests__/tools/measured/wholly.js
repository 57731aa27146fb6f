// All that is written here runs, though many of the branches that the macros generate are never taken.
import oql from 'oql.macro';
import { flow, orReturn, pipe, pipeMaybe, pipeOpt, pipeRes, someOrReturn } from 'pipe.macro';
import { ok, tap } from 'oql.macro/runtime';

const customers = [{ id: 1, name: 'north' }];
const orders = [
  { id: 1, customerId: 1, total: 5 },
  { id: 2, customerId: 1, total: 9 },
];
const limit = 10;

export const fused = () =>
  oql`
    from { id, total } in orders
    where total > 0
    orderby total desc
    select id
    distinct
    take limit
  `
    .map((id) => id + 1)
    .toArray();

export const totals = () => oql`from o in orders group o by o.customerId into g select g.sum((o) => o.total)`.sum();

export const found = () => oql`from o in orders where o.total > 0 select o`.first();

export const correlated = () =>
  oql`from c in customers select (from o in orders where o.customerId === c.id select o).count()`.toArray();

export function stored() {
  const query = oql`
    from c in customers
    left join o in orders on o.customerId === c.id
    from n in [1, 2]
    skip 1
    select [c.name, o, n]
  `;
  return [...query];
}

export const awaited = () =>
  oql.async`
    from o in orders
    join c in customers on c.id === o.customerId
    orderby o.total
    select await Promise.resolve(c.name)
  `.toArray();

export const windowed = () =>
  oql`
    from o in orders
    skip while o.id < 1
    take while o.id < 3
    orderby o.total desc if limit
    window o.total by o.customerId into w
    select [w.rank(), w.soFar().sum((n) => n), w.frame(1).average(), w.length]
  `.toArray();

export const outer = () => oql`from o in orders full join c in customers on c.id === o.customerId select c`.toArray();

export const optimised = () =>
  oql`
    from o in orders
    join c in customers on c.id === o.customerId
    where o.total > 0
    where c.id > 0
    from same in orders
    where same.id > 0
    where same.id === o.id
    select o.total / (from all in orders select all.total).sum()
  `.toArray();

export const sized = () =>
  oql`from o in orders group o by o.customerId into g select [g.length, g.items.map((o) => o.length)]`.toArray();

export function looped() {
  let sum = 0;
  for (const total of oql`from o in orders where o.total > 0 select o.total take limit`) sum += total;
  return sum;
}

export const results = () => pipeRes`1 |> ok |> ok(% + 1) |> ((n) => ok(n))`;

export const calls = () => pipeRes(1, ok, ({ length }) => ok(length), ok);

export const options = () => [pipeMaybe(1, String, Number), pipeOpt(1, () => undefined, String)];

export const effect = async () => pipe`1 |> await tap(String) |> String`;

const twice = flow`% * 2 |> String`;
export const flowed = () => twice(1);

export function early() {
  const first = orReturn(ok(1));
  return ok(first + someOrReturn(2));
}

export const earlyInArrow = () => orReturn(ok(1)) + pipe`1 |> someOrReturn(%)`;

export function earlyInLoops() {
  let n = 0;
  for (; orReturn(ok(n < 1)); n += someOrReturn(1)) continue;
  while (orReturn(ok(n < 2))) n++;
  for (const o of oql`from o in orders select o`) n += someOrReturn(o.total);
  return orders?.at(orReturn(ok(n)));
}

export function inHead() {
  for (const id of pipeRes`[1] |> ok`.value) pipeRes(id, ok);
}
