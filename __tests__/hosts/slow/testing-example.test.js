const fs = require('node:fs');
const { cleanUp } = require('../../support/pack.js');
const { installProject } = require('../support/projects.js');

jest.setTimeout(600_000);

let project;
const read = (name) => fs.readFileSync(project.path(name), 'utf8');
const runJest = () => JSON.parse(project.attempt('jest', ['--no-cache', '--json']).stdout);

beforeAll(() => {
  project = installProject('examples/testing');
});
afterAll(cleanUp);

test('docs/testing.md shows the files of the example as they are', () => {
  const page = fs.readFileSync(require.resolve('../../../docs/testing.md'), 'utf8');
  const blocks = [...page.matchAll(/^```js fragment\n\/\/ (\S+)\n([^]*?)^```$/gm)];
  expect(blocks.length).toBeGreaterThan(2);
  for (const [, name, code] of blocks) expect(code.trim()).toBe(read(name).trim());
});

test('its tests pass, and a snapshot fails once its call site changes', () => {
  expect(runJest()).toMatchObject({ success: true, numPassedTests: 4 });
  const callSite = 'fixtures/first-paid/code.js';
  project.write({ [callSite]: read(callSite).replace('o.paid', '!o.paid') });
  expect(runJest()).toMatchObject({ numFailedTests: 1, numPassedTests: 3 });
});
