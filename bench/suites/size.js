import { gzipSync } from 'node:zlib';
import { bundle } from '../harness/bundle.js';
import { expand } from '../harness/compile.js';
import { table } from '../report/format.js';

const query = (text) => `import oql from 'oql.macro'; export default (xs, ys) => ${text};`;
const pipeline = (name) => `import { ${name} } from 'pipe.macro'; export default (x, f, g) => ${name}\`x |> f |> g\`;`;

const MODULES = {
  'the whole runtime': `export * from 'oql.macro/runtime';`,
  'filter and map': query('oql`from x in xs where x.n > 0 select x.id`.toArray()'),
  'a stored query': query('oql`from x in xs where x.n > 0 select x.id`'),
  sort: query('oql`from x in xs orderby x.n select x`.toArray()'),
  'top 3': query('oql`from x in xs orderby x.n desc select x`.take(3).toArray()'),
  join: query('oql`from x in xs join y in ys on x.id === y.id select [x, y]`.toArray()'),
  'group and sum': query('oql`from x in xs group x by x.id into g select [g.key, g.sum(x => x.n)]`.toArray()'),
  'a stored async query': query('oql.async`from x in xs where x.n > 0 select x.id`'),
  pipe: pipeline('pipe'),
  pipeRes: pipeline('pipeRes'),
  'ok and err': `export { ok, err } from 'pipe.macro/runtime';`,
  'the Pipe class': `export { Pipe } from 'pipe.macro/runtime';`,
};

export const measure = () =>
  Object.entries(MODULES).map(([title, source]) => {
    const { code, files } = bundle(expand(source), { minify: true });
    return { title, minified: Buffer.byteLength(code), gzipped: gzipSync(code, { level: 9 }).length, files };
  });

export const report = (results) => [
  table(
    ['A bundle of', 'Minified, bytes', 'And gzipped', 'Runtime modules in it'],
    results.map(({ title, minified, gzipped, files }) => [
      title,
      ...[minified, gzipped, files.length].map((n) => n.toLocaleString('en')),
    ]),
  ),
];
