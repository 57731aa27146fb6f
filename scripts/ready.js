// Makes a checkout ready to run: installs what is missing and rebuilds what is stale.
// Usage: node scripts/ready.js [folder with its own package.json]...
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const changedAt = (...parts) => fs.statSync(path.join(root, ...parts), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const run = (command, folder) => execSync(command, { cwd: path.join(root, folder), stdio: ['ignore', 2, 2] });

for (const folder of ['.', ...process.argv.slice(2)]) {
  if (changedAt(folder, 'node_modules/.package-lock.json') < changedAt(folder, 'package-lock.json')) {
    run('npm ci --include=dev --ignore-scripts', folder);
  }
}

const builtAt = changedAt('dist/esm/package.json');
const filesIn = (folder) =>
  fs.readdirSync(path.join(root, folder), { recursive: true }).map((file) => path.join(folder, file));
const sources = ['package.json', ...['src', 'macro', 'scripts'].flatMap(filesIn)];
if (sources.some((file) => changedAt(file) > builtAt)) run('node scripts/build.js', '.');
