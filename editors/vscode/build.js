// Checks the extension and bundles it, with the TypeScript and the esbuild of the repository.
const { execFileSync } = require('node:child_process');
const { buildSync } = require('esbuild');

execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', __dirname], { stdio: 'inherit' });
buildSync({
  absWorkingDir: __dirname,
  entryPoints: { 'dist/extension': 'src/extension.ts', 'plugin/dist/index': 'src/tsserver-plugin.ts' },
  outdir: '.',
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
});
