import { gzipSync } from 'node:zlib';
import { bundle } from '../harness/bundle.js';
import { expand } from '../harness/compile.js';
import { table } from '../report/format.js';

const query = (text) => `import oql from 'oql.macro'; export default (xs, ys) => ${text};`;
const pipeline = (name) => `import { ${name} } from 'pipe.macro'; export default (x, f, g) => ${name}\`x |> f |> g\`;`;

/** The most bytes that a bundle may have, minified and gzipped. A stored query brings every method, called or not. */
const BUDGET = { fused: 3000, stored: 7400, pipeRes: 1200 };

const MODULES = [
  ['filter and map', query('oql`from x in xs where x.n > 0 select x.id`.toArray()')],
  ['sort', query('oql`from x in xs orderby x.n select x`.toArray()'), BUDGET.fused],
  ['top 3', query('oql`from x in xs orderby x.n desc select x`.take(3).toArray()'), BUDGET.fused],
  ['join', query('oql`from x in xs join y in ys on x.id === y.id select [x, y]`.toArray()'), BUDGET.fused],
  [
    'group and sum',
    query('oql`from x in xs group x by x.id into g select [g.key, g.sum(x => x.n)]`.toArray()'),
    BUDGET.fused,
  ],
  ['a stored query', query('oql`from x in xs where x.n > 0 select x.id`'), BUDGET.stored],
  ['a stored async query', query('oql.async`from x in xs where x.n > 0 select x.id`')],
  ['pipe', pipeline('pipe')],
  ['pipeRes', pipeline('pipeRes'), BUDGET.pipeRes],
  ['ok and err', `export { ok, err } from 'pipe.macro/runtime';`],
  ['the Pipe class', `export { Pipe } from 'pipe.macro/runtime';`],
];

export const measure = () =>
  MODULES.map(([title, source, budget]) => {
    const expanded = expand(source);
    const { code, files } = bundle(expanded, { minify: true });
    const gzipped = gzipSync(code, { level: 9 }).length;
    return { title, budget, expanded, minified: Buffer.byteLength(code), gzipped, files };
  });

const count = (n) => n.toLocaleString('en');

export const report = (results, { showsTargets }) => [
  table(
    ['A bundle of', 'Minified, bytes', 'And gzipped', 'Budget'],
    results.map(({ title, budget, minified, gzipped }) => [
      title,
      count(minified),
      count(gzipped),
      showsTargets && budget && `${count(budget)} ${gzipped <= budget ? '✓' : '✗'}`,
    ]),
  ),
];
