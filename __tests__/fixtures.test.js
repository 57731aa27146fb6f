// After a change that is meant, `npm run fixtures:update` rewrites the snapshots.
const { fixtureRunner, listFixtures, storedSnapshots } = require('./support/fixtures.js');

const fixtures = listFixtures().map((fixture) => [fixture.name, fixture]);

describe.each(['macros', 'oql.macro/babel'])('through %s', (plugin) => {
  const runner = fixtureRunner({ plugin });

  test.each(fixtures)('%s', async (_, fixture) => {
    expect(await runner.snapshots(fixture)).toEqual(storedSnapshots(fixture));
  });
});
