// Usage: bun bun-build.js ENTRY
import { build } from 'bun';
import oql from 'oql.macro/esbuild';

await build({
  entrypoints: [process.argv[2]],
  outdir: 'out',
  naming: 'bundle.js',
  sourcemap: 'linked',
  plugins: [oql()],
});
