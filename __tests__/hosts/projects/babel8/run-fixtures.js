// Usage: node run-fixtures.js PLUGIN. Prints what each fixture gives under this project's Babel, by name.
const { fixtureRunner, listFixtures } = require('./__tests__/support/fixtures.js');

async function main() {
  const runner = fixtureRunner({ plugin: process.argv[2] });
  const results = {};
  for (const fixture of listFixtures()) results[fixture.name] = await runner.snapshots(fixture).catch(String);
  console.log(JSON.stringify(results));
}

main();
