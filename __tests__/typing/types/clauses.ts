// Windows, outer joins, `while` and conditional directions.
import oql, { type AsyncQuery, type Group, type Query, type Window } from 'oql.macro';
import { range } from 'oql.macro/runtime';
import { customers, orders, shapes, type Customer, type Order } from './data.js';
import { exactly } from './exact.js';

type Maybe<T> = T | undefined;
declare const stream: AsyncIterable<Order>;

// window
exactly<Query<Window<number, Order>>>()(oql`from o in orders window o by o.customerId into w select w`);
exactly<Query<Window<undefined, number>>>()(oql`from o in orders window o.total into w select w`);
exactly<Query<Window<'big' | 'small', [number, string[]]>>>()(
  oql`from o in orders window [o.id, o.tags] by o.total > 9 ? 'big' : 'small' into w select w`,
);
exactly<Query<Window<unknown, unknown>>>()(oql`from x in [] as unknown[] window x by x into w select w`);
exactly<Query<{ id: number; toDate: number; week: Maybe<number>; before: Maybe<number>; rank: number }>>()(oql`
  from o in orders
  orderby o.id
  window o.total by o.customerId into w
  select { id: o.id, toDate: w.soFar().sum(), week: w.frame(6).average(), before: w.lag(), rank: w.rank() }
`);
exactly<Query<[string, Maybe<string>, Group<undefined, number>]>>()(oql`
  from o in orders
  where o.note !== undefined
  window o.note into notes
  window notes.index into places
  select [o.note, notes.lead(), places.soFar()]
`);
exactly<Query<[number, number]>>()(
  oql`from o in orders window o by [o.id, o.note] into { index, key: [id] } select [index, id]`,
);
exactly<Query<Maybe<Order>>>()(oql`from o in orders window o into o select o.lag()`);
exactly<AsyncQuery<number>>()(oql.async`from o in stream window o into w select w.sum((item) => item.total)`);

// right join and full join
exactly<Query<[Maybe<Order>, Customer]>>()(
  oql`from o in orders right join c in customers on c.id === o.customerId select [o, c]`,
);
exactly<Query<[Maybe<Order>, Maybe<Customer>]>>()(
  oql`from o in orders full join c in customers on c.id equals o.customerId select [o, c]`,
);
exactly<Query<[Maybe<number>, Maybe<string>, Maybe<number>, Maybe<Customer[]>, Order]>>()(oql`
  from { id, note = '' } in orders
  let double = id * 2
  join c in customers on c.id === id into own
  right join o in orders on o.id === double
  select [id, note, double, own, o]
`);
exactly<Query<Maybe<number>>>()(
  oql`from s in shapes where s.kind === 'circle' right join o in orders on o.id === s.radius select s?.radius`,
);
exactly<Query<Maybe<string>>>()(
  oql`from c in customers right join o in orders on o.note && o.note === c.name select o.note`,
);
exactly<Query<[Order, Maybe<Customer>, Maybe<Order>]>>()(oql`
  from o in orders
  right join c in customers on c.id === o.customerId
  full join other in orders on other.customerId === c.id
  where o
  select [o, c, other]
`);
exactly<Query<Query<[Order, Maybe<Customer>]>>>()(
  oql`from o in orders select (from c in customers right join p in orders on p.id === c.id select [o, c])`,
);
exactly<AsyncQuery<Maybe<number>>>()(
  oql.async`from c in customers full join o in stream on o.customerId === c.id select o?.id ?? c?.id`,
);

// take while and skip while
exactly<Query<number>>()(oql`from s in shapes take while s.kind === 'circle' select s.radius`);
exactly<Query<Maybe<string>>>()(oql`from o in orders skip while o.note === undefined select o.note`);
exactly<Query<number>>()(oql`from n in range(0, Infinity) skip while n < 3 take while n < 9 select n`);

// The condition of a direction is an argument, and so keeps its narrowing.
export function sorted(view: { sort?: { down: boolean } }): void {
  if (!view.sort) return;
  exactly<Query<Order>>()(oql`
    from o in orders
    orderby o.total desc if view.sort.down, o.note asc if ${view.sort.down} using (a, b) => a.length - b.length
    select o
  `);
}

// Comparators may give bigints, booleans and `undefined`.
exactly<Query<bigint>>()(oql`
  from n in [1n]
  orderby n using (a, b) => a - b, n using (a, b) => a > b, n using (a, b) => (a < b ? -1 : undefined)
  select n
`);

// The words of these clauses are still names.
exactly<Query<[Order, number, string]>>()(
  oql`from window in orders let full = window.id let right = '' select [window, full, right]`,
);
