// Create React App has babel-plugin-macros built in, so these projects have no set-up at all.
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { withPage } = require('../../hosts/support/browser.js');
const { COMPILER_CODE, scriptsIn } = require('../../hosts/support/projects.js');
const { cleanUp, createProject } = require('../../support/pack.js');
const { MOCKING_TEST } = require('../support/mocking-test.js');

jest.setTimeout(1_800_000);

let project;
beforeAll(() => {
  const template = path.join(__dirname, '../projects/create-react-app');
  project = createProject({ template, files: { 'src/mocking.test.js': MOCKING_TEST } });
});
afterAll(cleanUp);

// With CI set, a warning of ESLint or webpack fails the build.
const env = { CI: 'true', PUBLIC_URL: '.' };

test('the build passes TypeScript 4.9 and ESLint, and its rows follow the state', async () => {
  project.run('react-scripts', ['build'], { env });
  expect(scriptsIn(project.path('build'))).not.toMatch(COMPILER_CODE);
  await withPage(async (page, errors) => {
    await page.goto(pathToFileURL(project.path('build/index.html')).href);
    expect(await page.textContent('p')).toBe('FIG, PEAR, PLUM');
    await page.click('button');
    expect(await page.textContent('p')).toBe('PEAR, PLUM');
    expect(errors).toEqual([]);
  });
});

test('its Jest, which does not read exports, finds the runtime under both names', () => {
  project.run('react-scripts', ['test', '--json', '--outputFile=report.json', '--no-cache'], { env });
  expect(JSON.parse(fs.readFileSync(project.path('report.json')))).toMatchObject({ success: true, numPassedTests: 1 });
});
