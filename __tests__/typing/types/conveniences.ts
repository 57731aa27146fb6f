// What only query text has: `length` on a group, and the methods of a query on the matches of a join.
import oql, { type Group, type Query } from 'oql.macro';
import pipe from 'pipe.macro';
import { customers, orders, type Order } from './data.js';
import { exactly } from './exact.js';

type Maybe<T> = T | undefined;

// The length of a group that the text makes
exactly<Query<number>>()(oql`from o in orders group o by o.id into g select g.length`);
exactly<Query<Group<number, Order>>>()(oql`from o in orders group o by o.id into g where g.length > 1 select g`);
exactly<Query<string>>()(oql`from o in orders group o by o.note into g where g.key select g.key + g.length.toFixed()`);
exactly<Query<number>>()(oql`from o in orders group o by o.id into g let h = (g) select h into k select k!.length`);
exactly<Query<[number, number, number]>>()(
  oql`from o in orders window o into w let v = w select [w.length, v.soFar().length, w.frame(1, 1).length]`,
);
exactly<Query<[Maybe<number>, Maybe<number>]>>()(oql`
  from o in orders
  window o into w
  right join c in customers on c.id === o.id
  select [w?.length, w?.soFar()
    .length]
`);
exactly<Query<Query<number>>>()(oql`from o in orders group o by o.id into g select (from i in g select g.length)`);
exactly<Query<number>>()(oql`from o in orders group o by o.id into g select pipe("g.length |> % + g.length")`);

// The length of a group from anywhere
declare const groups: Group<string, Order>[];
declare const some: Maybe<Group<string, Order>>;
declare const either: (Group<string, Order> | string)[];
exactly<Query<{ g: Group<string, Order>; size: number }>>()(
  oql`from g in groups where g.length && g.length !== 2 orderby g.length select { g, size: g.length }`,
);
exactly<Query<number>>()(oql`from g in groups select Math.min(g.length, 3) * g.length`);
exactly<Query<number>>()(oql`from g in either select g.length`);
exactly<Query<[Maybe<number>, number]>>()(oql`from o in orders select [some?.length, some!.length]`);
exactly<Query<number[]>>()(oql`from o in orders select groups.map((g) => g.length)`);
export function sizes<K, T, G extends Group<K, T>>(all: G[], own: Group<K, T>[], lists: T[][]): Query<number> {
  return oql`from g in all from h in own from list in lists select g.length + h.length + list.length`;
}

// Any other length keeps its type, and narrows as it does outside.
declare const boxes: { readonly length?: number | string }[];
declare const tuples: ([string] | [number, number] | undefined)[];
const isNumber = (value: unknown): value is number => typeof value === 'number';
exactly<Query<Maybe<number | string>>>()(oql`from box in boxes select box.length`);
exactly<Query<number | string>>()(oql`from box in boxes where box.length select box.length`);
exactly<Query<number | string>>()(oql`from box in boxes where box && box.length !== undefined select box.length`);
exactly<Query<number>>()(oql`from box in boxes where typeof box.length === 'number' select box.length * 2`);
exactly<Query<number>>()(oql`from box in boxes where isNumber(box.length) select box.length`);
exactly<Query<number>>()(oql`from box in boxes let fits = isNumber(box.length) where fits select box.length`);
exactly<Query<number | string>>()(oql`from box in boxes select box.length ? box.length : 0`);
exactly<Query<[number, number]>>()(oql`from t in tuples where t?.length === 2 select t`);
exactly<Query<1 | 2>>()(oql`from t in tuples where t?.length select t.length`);
exactly<Query<Maybe<string>>>()(oql`from t in tuples select t?.length.toFixed()`);
export function lengths<L, List extends unknown[]>(items: { length: L }[], lists: List[]): Query<[L, number]> {
  return oql`from item in items from list in lists select [item.length, list.length]`;
}
exactly<Query<void>>()(oql`
  from box in boxes
  select (() => {
    isNumber(box)
    box.length && isNumber(box)
  })()
`);

// The matches of a join are an array, with the methods that arrays lack.
exactly<Query<{ own: Order[]; count: number; spent: number; last: Maybe<Order>; ids: number[] }>>()(oql`
  from c in customers
  join o in orders on o.customerId === c.id into own
  select { own, count: own.count(), spent: own.sum((o) => o.total), last: own.last(), ids: own.map((o) => o.id) }
`);
exactly<Query<[Maybe<number>, number, Query<Order>, Map<number, Order>]>>()(oql`
  from c in customers
  join o in orders on o.customerId === c.id into own
  let totals = own.filter((o) => o.note).map((o) => o.total)
  select [totals.max(), totals.sum(), own.distinct().take(2), own.slice(1).toMap((o) => o.id)]
`);
exactly<Query<Order>>()(
  oql`from c in customers join o in orders on o.id === c.id into own where own.length && own[0] select own[0]`,
);
exactly<Query<[Maybe<number>, Maybe<number>]>>()(oql`
  from c in customers
  join o in orders on o.customerId === c.id into own
  full join p in orders on p.id === c.id
  select [own?.count(), own?.map((o) => o.total).sum()]
`);
export function firsts<T extends { id: number }>(rows: T[]): Query<Maybe<T>> {
  return oql`from c in customers join row in rows on row.id === c.id into own select own.first()`;
}
