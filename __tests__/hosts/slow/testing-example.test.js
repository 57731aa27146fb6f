const fs = require('node:fs');
const { cleanUp } = require('../../support/pack.js');
const { installProject } = require('../support/projects.js');

jest.setTimeout(600_000);

let project;
const read = (name) => fs.readFileSync(project.path(name), 'utf8');
const page = fs.readFileSync(require.resolve('../../../docs/testing.md'), 'utf8');
const runJest = () => JSON.parse(project.attempt('jest', ['--no-cache', '--json']).stdout);

beforeAll(() => {
  project = installProject('examples/testing');
});
afterAll(cleanUp);

test('docs/testing.md shows the files of the example as they are', () => {
  const blocks = [...page.matchAll(/^```[jt]s fragment\n\/\/ (\S+)\n([^]*?)^```$/gm)];
  expect(blocks.length).toBeGreaterThan(2);
  for (const [, name, code] of blocks) expect(code.trim()).toBe(read(name).trim());
});

test('it shows the coverage report that Jest prints, and coverage changes no snapshot', () => {
  const printed = project.run('jest', ['--no-cache', '--coverage']).split('\n');
  const [, shown] = /^```text\n([^]*?)\n```$/m.exec(page);
  expect(printed.map((line) => line.trimEnd())).toEqual(expect.arrayContaining(shown.split('\n')));
});

test('a TypeScript fixture gets its snapshot on the first run', () => {
  const snapshot = 'fixtures/total-of/output.ts';
  const stored = read(snapshot);
  fs.rmSync(project.path(snapshot));
  expect(runJest()).toMatchObject({ success: true, numPassedTests: 6 });
  expect(read(snapshot)).toBe(stored);
});

test('a snapshot fails once its call site changes', () => {
  const callSite = 'fixtures/first-paid/code.js';
  project.write({ [callSite]: read(callSite).replace('o.paid', '!o.paid') });
  expect(runJest()).toMatchObject({ numFailedTests: 1, numPassedTests: 5 });
});
