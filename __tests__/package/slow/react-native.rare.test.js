const fs = require('node:fs');
const path = require('node:path');
const { cleanUp, createProject } = require('../../support/pack.js');
const { PROGRAM, expectRightOnHermes } = require('../support/hermes.js');
const { MOCKING_TEST } = require('../support/mocking-test.js');

jest.setTimeout(900_000);
afterAll(cleanUp);

const METRO_CONFIG = "module.exports = require('@react-native/metro-config').getDefaultConfig(__dirname);";

describe.each(['76', '81'])('React Native 0.%s', (minor) => {
  let project;
  beforeAll(() => {
    const template = path.join(__dirname, `../projects/react-native-${minor}`);
    project = createProject({ template, files: { ...PROGRAM, 'metro.config.js': METRO_CONFIG } });
  });

  function usePlugin(plugin) {
    const config = { presets: ['module:@react-native/babel-preset'], plugins: [plugin] };
    project.write({ 'babel.config.js': `module.exports = ${JSON.stringify(config)};` });
  }

  test.each([
    ['development', 'oql.macro/babel', ['--dev']],
    ['release', 'oql.macro/babel', ['--minify']],
    ['release', 'macros', ['--minify']],
  ])('a %s bundle through %s is right on Hermes', (_, plugin, flags) => {
    usePlugin(plugin);
    // Metro keeps its cache in the temporary folder.
    const env = { TMPDIR: fs.mkdtempSync(project.path('../cache-')) };
    const options = ['--out', 'bundle.js', '--platform', 'android', '--source-map', '--max-workers', '1'];
    project.run('metro', ['build', 'index.js', ...options, ...flags], { env });
    expectRightOnHermes(project, 'bundle.js');
  });

  test("a query works in a jest.mock factory, under the preset's loose loops", () => {
    usePlugin('oql.macro/babel');
    project.write({ 'mocking.test.js': MOCKING_TEST });
    const report = project.run('node', [require.resolve('jest/bin/jest'), '--json', '--no-cache']);
    expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 1 });
  });
});
