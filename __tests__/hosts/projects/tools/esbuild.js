// Usage: node esbuild.js ENTRY [behind]. With `behind`, another plugin loads each script first.
import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import oql from 'oql.macro/esbuild';

const [entry, behind] = process.argv.slice(2);
const other = {
  name: 'other',
  setup: ({ onLoad }) => onLoad({ filter: /\.js$/ }, ({ path }) => ({ contents: readFileSync(path) })),
};

await build({
  entryPoints: [entry],
  outfile: 'out/bundle.js',
  bundle: true,
  format: 'esm',
  sourcemap: true,
  plugins: behind ? [other, oql()] : [oql()],
});
