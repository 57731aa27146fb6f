// A made-up TypeScript project of 200 files, 50 of them with queries.
import fs from 'node:fs';
import path from 'node:path';
import { inBench } from './paths.js';

const root = inBench('..');
const FILES = 200;

const plainCode = (n) => `
${n > 0 ? `import { Store${n - 1} } from './module${n - 1}.js';\nexport const previous = new Store${n - 1}();` : ''}
export interface Order { id: number; customerId: number; total: number; note?: string; tags: string[] }
export interface Customer { id: number; name: string; country: 'de' | 'fr' | 'us' }
export type Change = { kind: 'added'; order: Order } | { kind: 'removed'; id: number };

export class Store${n} {
  readonly orders = new Map<number, Order>();
  readonly customers: Customer[] = [];

  apply(change: Change): void {
    if (change.kind === 'added') this.orders.set(change.order.id, change.order);
    else this.orders.delete(change.id);
  }

  async load(url: string): Promise<number> {
    const response = await fetch(url);
    const changes = (await response.json()) as Change[];
    changes.forEach((change) => this.apply(change));
    return changes.length;
  }

  names(country: Customer['country']): string[] {
    return this.customers
      .filter((customer) => customer.country === country)
      .map(({ name }) => name.trim())
      .sort((a, b) => a.localeCompare(b));
  }
}

export function indexBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T> {
  return new Map(items.map((item) => [keyOf(item), item] as const));
}
`;

const QUERIES = `
import oql from 'oql.macro';

export const large = (orders: Order[], least: number) =>
  oql\`from o in orders where o.total > least select { id: o.id, note: o.note }\`.toArray();

export const top = (orders: Order[], customers: Customer[], country: string) => oql\`
  from o in orders
  join c in customers on o.customerId === c.id
  where c.country === country
  orderby o.total desc
  select { name: c.name, total: o.total }
\`.take(3).toArray();

export const byTag = (orders: Order[]) => oql\`
  from o in orders
  from tag in o.tags
  group o by tag into g
  select { tag: g.key, revenue: g.sum((o) => o.total), orders: g.count() }
\`;
`;

export function writeProject(folder, typescript) {
  const compilerOptions = { target: 'es2022', module: 'nodenext', strict: true, skipLibCheck: true, types: [] };
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  for (let n = 0; n < FILES; n++) {
    fs.writeFileSync(path.join(folder, `module${n}.ts`), plainCode(n) + (n % 4 === 0 ? QUERIES : ''));
  }
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(root, path.join(folder, 'node_modules/oql.macro'), 'junction');
  fs.symlinkSync(typescript, path.join(folder, 'node_modules/typescript'), 'junction');
}
