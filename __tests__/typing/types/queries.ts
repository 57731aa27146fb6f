/* eslint-disable @typescript-eslint/no-unused-expressions -- these call sites are only checked */
import oql, { oql as renamed, type AsyncQuery, type Group, type Query } from 'oql.macro';
import { customers, orders, shapes, totals, type Customer, type Order, type Shape } from './data.js';
import { exactly } from './exact.js';

// Sources
exactly<Query<number>>()(oql`from o in orders select o.total`);
exactly<Query<string>>()(oql`from letter in 'abc' select letter`);
exactly<Query<{ key: string; value: number }>>()(oql`from [key, value] in new Map([['a', 1]]) select { key, value }`);
exactly<Query<string>>()(oql`from { tags } in orders from tag in tags select tag`);
exactly<Query<string | number>>()(oql`from x in (orders.length ? [1] : ['a']) select x`);
exactly<Query<number>>()(oql`from _ in orders from unused in orders select 1`);
exactly<{ id: number; total: number }[]>()(totals.toArray());
export function ids<Rows extends Iterable<{ id: number }>>(rows: Rows): Query<number> {
  return oql`from row in rows select row.id`;
}
export function same<T>(rows: T[]): Query<T> {
  return oql`from row in rows select row`;
}

// Call sites
exactly<Query<number>>()(renamed`from o in orders select o.id`);
exactly<Query<'a' | 'b'>>()(oql("from o in orders select o.note === '\"' ? 'a' : \"b\""));
exactly<Query<string>>()(oql`from o in orders select \`#\${o.id}\``);

// where
exactly<Query<string>>()(oql`from o in orders where o.note !== undefined select o.note`);
exactly<Query<number>>()(oql`from s in shapes where s.kind === 'circle' orderby s.radius select s.radius`);
exactly<Query<number>>()(oql`from s in shapes let isSquare = s.kind === 'square' where isSquare select s.side`);
exactly<Query<Date>>()(oql`from x in [new Date(), 'a', null] where x instanceof Date select x`);

// let
exactly<Query<string>>()(oql`from x in [1] let x = x.toFixed() select x`);
exactly<Query<[number, string]>>()(oql`from o in orders let { id, note = '' } = o select [id, note]`);
const outer = true;
exactly<Query<[true, number]>>()(oql`from o in orders let was = outer as true let outer = o.id select [was, outer]`);

// Joins
exactly<Query<{ id: number; name: string }>>()(
  oql`from o in orders join c in customers on o.customerId equals c.id select { id: o.id, name: c.name }`,
);
exactly<Query<Customer | undefined>>()(
  oql`from o in orders left join c in customers on c.id === o.customerId select c`,
);
exactly<Query<Order[]>>()(oql`from c in customers join o in orders on o.customerId === c.id into own select own`);
exactly<Query<Order[]>>()(
  oql`from c in customers join { customerId } in orders on customerId === c.id into c select c`,
);
exactly<Query<Customer>>()(oql`
  from c in customers
  semi join o in orders on o.customerId === c.id
  anti join o in orders on [o.customerId, o.total] === [c.id, 0]
  select c
`);
exactly<Query<string>>()(oql`from c in customers join o in orders on o.note && o.note === c.name select o.note`);

// Groups and `into`
exactly<Query<Group<number, Order>>>()(oql`from o in orders group o by o.customerId`);
exactly<Query<'big' | 'small'>>()(oql`from o in orders group o by o.total > 9 ? 'big' : 'small' into g select g.key`);
exactly<Query<{ id: number; note: string | undefined; items: number[] }>>()(oql`
  from o in orders
  group o.total by [o.id, o.note] into { key: [id, note], items }
  select { id, note, items }
`);
exactly<Query<number>>()(oql`from o in orders group o by o.id into g select g.sum((item) => item.total)`);
exactly<Query<Group<unknown, unknown>>>()(oql`from x in [] as unknown[] group x by x`);
exactly<Query<{ outer: boolean; id: number }>>()(
  oql`from outer in orders select outer.id into id select { outer, id }`,
);
exactly<Map<number, string>>()(oql`from c in customers select [c.id, c.name]`.toMap());

// Sorting and paging
exactly<Query<number>>()(oql`
  from o in orders
  orderby o.note desc using (a, b) => a.length - b.length, o.tags[0] using new Intl.Collator().compare
  distinct by o.id
  skip 1
  select o.id
  distinct
  take 3
`);

// Subqueries and nested macros
exactly<Query<{ name: string; spent: number; ids: Query<number> }>>()(oql`
  from c in customers
  let own = (from o in orders where o.customerId === c.id select o)
  select { name: c.name, spent: (from o in own select o.total).sum(), ids: (from o in own select o.id) }
`);
exactly<Query<string[]>>()(oql`from o in orders select oql\`from tag in o.tags select tag\`.toArray()`);
exactly<Query<number>>()(oql`from x in ${oql`from o in orders select o.id`} select x`);
exactly<Query<number>>()(oql`from oql in [(_: string) => 1] select oql('from x in y select x')`);

// Holes see the names outside, and keep their narrowing.
const field = 'name';
const c = 5;
exactly<Query<[string, number]>>()(oql`from c in customers select [c[${field}], ${c} + 1]`);
exactly<Query<number>>()(oql`from o in orders select o.tags.map(${(tag) => tag.length}).length`);
export async function narrowed(input: { rows?: Order[]; more?: Order[]; least?: number }, limit?: number) {
  if (!input.rows || !input.more || input.least === undefined || limit === undefined) return;
  exactly<Query<number>>()(oql`
    from o in input.rows
    join m in input.more on m.id === o.id
    join p in await Promise.resolve(input.more) on p.id === o.id
    where o.total > ${input.least} + ${await Promise.resolve(1)}
    take limit
    select m.id
  `);
}

// Row clauses run later, so they may read what is declared later.
export const early = oql`from o in orders where o.total > late select o`;
const late = 1;

export class Shop {
  #least = 1; // eslint-disable-line no-unused-private-class-members -- the rule cannot see into the text
  stock = [1];
  cheap = oql`from price in this.stock where price > this.#least select price`;
}
exactly<Query<number>>()(new Shop().cheap);

// oql.async
declare const stream: AsyncIterable<Order>;
declare function lookUp(id: number): Promise<Customer>;
exactly<AsyncQuery<{ name: string; tag: string }>>()(oql.async`
  from o in stream
  let c = await lookUp(o.customerId)
  from tag in Promise.resolve(o.tags)
  select { name: c.name, tag }
`);
exactly<AsyncQuery<Customer>>()(oql.async`from id in [Promise.resolve(1)] select lookUp(id)`);
exactly<AsyncQuery<number>>()(oql.async`from o in stream select lookUp(o.id) into c select c.id`);
exactly<Promise<Group<number, Order>[]>>()(oql.async`from o in stream group o by o.id`.toArray());

// A stated row type
exactly<Query<{ id: number }>>()(oql<{ id: number }>`from o in orders select { id: o.id, total: o.total }`);
exactly<Query<Shape>>()(oql<Shape>`from o in orders select { kind: 'circle', radius: o.total }`);
exactly<AsyncQuery<Customer>>()(oql.async<Customer>`from o in stream select lookUp(o.id)`);
export const expected: Query<Shape> = oql`from o in orders select { kind: 'square', side: o.total }`;
// @ts-expect-error -- the rows are numbers
oql<string>`from o in orders select o.id`;

// Comments for the compiler work in the text.
oql`
  from o in orders
  // @ts-expect-error
  where o.totl > 1
  // @ts-expect-error
  join c in 5 on c === o
  select o
`;

let refined = oql`from o in orders select o`;
for (const tag of ['a']) refined = oql`from o in refined where o.tags.includes(tag) select o`;
exactly<Query<Order>>()(refined);
