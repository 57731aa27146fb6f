// Times `oql-check` against `tsc --noEmit` on a made-up project of 200 files, 50 of them with queries.
// Usage: npm run bench:types [-- ROUNDS]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { inBench } from './harness/paths.js';
import { median } from './harness/statistics.js';

const root = inBench('..');
const FILES = 200;
const TYPESCRIPTS = [
  '__tests__/typing/node_modules/typescript-5',
  'node_modules/typescript',
  '__tests__/typing/node_modules/typescript-7',
].map((folder) => path.join(root, folder));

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

function writeProject(folder, typescript) {
  const compilerOptions = { target: 'es2022', module: 'nodenext', strict: true, skipLibCheck: true, types: [] };
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  for (let n = 0; n < FILES; n++) {
    fs.writeFileSync(path.join(folder, `module${n}.ts`), plainCode(n) + (n % 4 === 0 ? QUERIES : ''));
  }
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(root, path.join(folder, 'node_modules/oql.macro'), 'junction');
  fs.symlinkSync(typescript, path.join(folder, 'node_modules/typescript'), 'junction');
}

function secondsFor(args, cwd) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
  return (performance.now() - start) / 1000;
}

const rounds = Number(process.argv[2] ?? 7);
if (!(rounds >= 1)) throw new Error(`The number of rounds must be 1 or more, not ${process.argv[2]}.`);
console.log(
  `Medians of ${rounds} rounds. Node.js ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0].model}\n`,
);
console.log('| TypeScript | `tsc --noEmit` | `oql-check` | Ratio |\n|---|---|---|---|');
for (const typescript of TYPESCRIPTS) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'oql-type-check-'));
  try {
    writeProject(folder, typescript);
    // The two take turns, so that a busy moment weighs on both.
    const times = Array.from({ length: rounds }, () => ({
      tsc: secondsFor([path.join(typescript, 'bin/tsc'), '--noEmit'], folder),
      check: secondsFor([path.join(root, 'dist/typing/check/cli.js')], folder),
    }));
    const [tsc, check] = ['tsc', 'check'].map((name) => median(times.map((time) => time[name])));
    const { version } = JSON.parse(fs.readFileSync(path.join(typescript, 'package.json'), 'utf8'));
    console.log(`| ${version} | ${tsc.toFixed(2)} s | ${check.toFixed(2)} s | ${(check / tsc).toFixed(2)} |`);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
