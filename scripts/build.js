// Compiles src/ to CommonJS in dist/, and the runtime once more as ES modules in dist/esm/.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { writeEntryFolders } = require('./entry-folders.js');
const { writeLinkedName } = require('./linked-name.js');
const { writeOlderTypes } = require('./older-types.js');

const root = path.join(__dirname, '..');
const dist = path.join(root, 'dist');

fs.rmSync(dist, { recursive: true, force: true });
for (const project of ['tsconfig.json', 'src/runtime/tsconfig.esm.json']) {
  const tsc = spawnSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', project], {
    cwd: root,
    stdio: 'inherit',
  });
  if (tsc.status !== 0) process.exit(1);
}
const commands = Object.values(require('../package.json').bin).map((file) => path.join(root, file));
for (const command of commands.filter(fs.existsSync)) fs.chmodSync(command, 0o755);
// One set of declarations serves both builds, so that a type is the same type however it is imported.
fs.writeFileSync(path.join(dist, 'esm/index.d.ts'), "export * from '../runtime/index.js';\n");
// A program holds one copy of the runtime: Node.js always gets the CommonJS build, and a bundler always the other.
const names = Object.keys(require('../dist/runtime/index.js')).join(', ');
fs.writeFileSync(path.join(dist, 'esm/node.js'), `export { ${names} } from '../runtime/index.js';\n`);
writeOlderTypes(root);
writeEntryFolders(root);
writeLinkedName(root);
// Written last, so that it also marks a finished build for scripts/ready.js.
fs.writeFileSync(path.join(dist, 'esm/package.json'), '{ "type": "module", "sideEffects": false }\n');
