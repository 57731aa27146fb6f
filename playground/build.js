// Builds the page into dist/, or into the folder given. Usage: node playground/build.js [folder]
import { build } from 'esbuild';
import fs from 'node:fs/promises';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const here = path.dirname(fileURLToPath(import.meta.url));
const outdir = path.resolve(process.argv[2] ?? path.join(here, 'dist'));

const options = {
  absWorkingDir: here,
  bundle: true,
  minify: true,
  target: 'es2022',
  logLevel: 'warning',
  // Babel's packages read their flags from here.
  define: { 'process.env': '{}' },
  alias: { 'node:path': 'pathe' },
};

/** `text:path` is a file's text, and `worker:path` that of its bundle. So the page fetches nothing, and opens from a disk. */
const embed = {
  name: 'embed',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(text|worker):/ }, ({ path: source }) => {
      const [namespace, file] = source.split(':');
      return { namespace, path: file };
    });
    onLoad({ namespace: 'text', filter: /./ }, async ({ path: file }) => ({
      contents: await fs.readFile(path.join(here, file)),
      loader: 'text',
    }));
    onLoad({ namespace: 'worker', filter: /./ }, async ({ path: file }) => {
      // The result table shows the names of the runtime's classes.
      const keepNames = file.startsWith('src/run/');
      const { outputFiles } = await build({ ...options, entryPoints: [`./${file}`], keepNames, write: false });
      return { contents: outputFiles[0].contents, loader: 'text' };
    });
  },
};

await build({
  ...options,
  entryPoints: { page: 'src/page/main.ts', style: 'style.css', index: 'index.html' },
  loader: { '.html': 'copy' },
  plugins: [embed],
  outdir,
});
