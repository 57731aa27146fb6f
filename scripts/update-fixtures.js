// Rewrites the snapshots of every fixture, or of those whose path contains one of the arguments.
// Usage: npm run fixtures:update [-- part of a path]...
const fs = require('node:fs');
const path = require('node:path');
const { fixtureRunner, listFixtures, storedSnapshots } = require('../__tests__/support/fixtures.js');

async function update(fixture) {
  const stored = storedSnapshots(fixture);
  const fresh = await fixtureRunner().snapshots(fixture);
  for (const name of Object.keys({ ...stored, ...fresh })) {
    if (fresh[name] === stored[name]) continue;
    if (name in fresh) fs.writeFileSync(path.join(fixture.folder, name), fresh[name]);
    else fs.rmSync(path.join(fixture.folder, name));
    console.log(`${name in fresh ? 'wrote' : 'removed'} ${fixture.name}/${name}`);
  }
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

async function main(filters) {
  const chosen = listFixtures().filter(
    ({ name }) => filters.length === 0 || filters.some((part) => name.includes(part)),
  );
  if (chosen.length === 0) fail(`No fixture's path contains ${filters.join(' or ')}.`);
  for (const fixture of chosen) await update(fixture).catch((error) => fail(`${fixture.name}: ${error.stack}`));
}

main(process.argv.slice(2));
