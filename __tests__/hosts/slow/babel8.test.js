const { listFixtures, storedSnapshots } = require('../../support/fixtures.js');
const { useNode24 } = require('../../support/node24.js');
const { cleanUp } = require('../../support/pack.js');
const { PLUGINS, describePresets } = require('../support/presets.js');
const { copyInto, installProject } = require('../support/projects.js');

jest.setTimeout(600_000);

const fixtures = listFixtures();
let project;

beforeAll(() => {
  project = installProject('__tests__/hosts/projects/babel8');
  useNode24(project);
  for (const folder of ['fixtures', 'examples', '__tests__/support/fixtures.js']) copyInto(project, folder, folder);
});
afterAll(cleanUp);

test('the project runs Babel 8 on Node.js 24', () => {
  expect(project.run('node', ['-p', "process.version + ' ' + require('@babel/core').version"])).toMatch(
    /^v24\.\S+ 8\./,
  );
});

describe.each(PLUGINS)('the fixtures through %s', (plugin) => {
  let snapshots;
  beforeAll(() => {
    snapshots = JSON.parse(project.run('node', ['run-fixtures.js', plugin]));
  });

  test.each(fixtures)('$name', (fixture) => {
    expect(snapshots[fixture.name]).toEqual(storedSnapshots(fixture));
  });
});

describePresets(() => project);
