const fs = require('node:fs');
const path = require('node:path');
const { useNode24 } = require('../../support/node24.js');
const { cleanUp, createProject } = require('../../support/pack.js');
const { PROGRAM, expectRightOnHermes } = require('../support/hermes.js');

jest.setTimeout(900_000);

let project;
beforeAll(() => {
  project = createProject({ template: path.join(__dirname, '../projects/expo'), files: PROGRAM });
  useNode24(project);
});
afterAll(cleanUp);

/** Runs `expo export`, and gives the path of the bundle. */
function exportApp(presetOptions, ...flags) {
  const config = { presets: [['babel-preset-expo', presetOptions]], plugins: ['oql.macro/babel'] };
  project.write({ 'babel.config.js': `module.exports = ${JSON.stringify(config)};` });
  // Metro keeps its cache in the temporary folder.
  const env = { CI: '1', EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1', TMPDIR: fs.mkdtempSync(project.path('../cache-')) };
  project.run('expo', ['export', '--platform', 'android', '--max-workers', '1', ...flags], { env });
  return project.path(
    'dist',
    JSON.parse(fs.readFileSync(project.path('dist/metadata.json'))).fileMetadata.android.bundle,
  );
}

test("Expo's own Hermes compiles the expansions to bytecode", () => {
  const bundle = exportApp({});
  expect(path.extname(bundle)).toBe('.hbc');
  expect(fs.readFileSync(bundle, 'latin1')).not.toContain('did not expand it');
});

// Expo ships its Hermes as a compiler only. The engine that runs on a desktop is the earlier one.
test('every sample is right on Hermes', () => {
  expectRightOnHermes(project, exportApp({ unstable_transformProfile: 'hermes-v0' }, '--no-bytecode'));
});
