// Gives each entry point a folder with a package.json, for the tools that do not read `exports`: Metro before 0.82,
// Jest before 28, and TypeScript with `moduleResolution: node`.
const fs = require('node:fs');
const path = require('node:path');
const manifest = require('../package.json');

/** The file that `target`, a value of `exports`, gives to a tool that has these conditions. */
function fileFor(target, conditions) {
  if (typeof target === 'string') return target;
  const condition = Object.keys(target).find((key) => key === 'default' || conditions.includes(key));
  return fileFor(target[condition], conditions);
}

const fromFolder = (target, conditions) => path.posix.join('..', fileFor(target, ['require', ...conditions]));

/** The `types@` conditions of `target`, in the form of `typesVersions`. That maps only paths inside its own folder. */
function versionedTypes(target) {
  const conditions = Object.keys(target).filter((key) => key.startsWith('types@'));
  if (conditions.length === 0) return {};
  const ranges = [...conditions, 'types@*'].map((condition) => [
    condition.slice('types@'.length),
    { 'index.d.ts': [fromFolder(target, [condition]).replace(/\.js$/, '.d.ts')] },
  ]);
  return { types: 'index.d.ts', typesVersions: Object.fromEntries(ranges) };
}

function writeEntryFolders(root) {
  for (const [entry, target] of Object.entries(manifest.exports)) {
    const file = path.posix.join(entry, 'package.json');
    if (entry === '.' || !manifest.files.includes(file)) continue;
    const [main, browser] = [fromFolder(target, ['node']), fromFolder(target, [])];
    const fields = { main, ...(browser !== main && { browser }), ...versionedTypes(target) };
    fs.mkdirSync(path.join(root, entry), { recursive: true });
    fs.writeFileSync(path.join(root, file), `${JSON.stringify(fields)}\n`);
  }
}

module.exports = { writeEntryFolders };
