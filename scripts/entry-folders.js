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

function writeEntryFolders(root) {
  for (const [entry, target] of Object.entries(manifest.exports)) {
    const file = path.posix.join(entry, 'package.json');
    if (entry === '.' || !manifest.files.includes(file)) continue;
    const main = path.posix.join('..', fileFor(target, ['require', 'node']));
    const browser = path.posix.join('..', fileFor(target, ['require']));
    fs.mkdirSync(path.join(root, entry), { recursive: true });
    fs.writeFileSync(path.join(root, file), `${JSON.stringify({ main, ...(browser !== main && { browser }) })}\n`);
  }
}

module.exports = { writeEntryFolders };
