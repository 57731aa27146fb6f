// The declarations on each version of TypeScript that docs/install.md names, without `skipLibCheck`.
const fs = require('node:fs');
const path = require('node:path');
const { cleanUp, createProject } = require('../../support/pack.js');

const RESOLUTIONS = {
  node: { module: 'commonjs', moduleResolution: 'node', esModuleInterop: true },
  node16: { module: 'node16', moduleResolution: 'node16' },
  bundler: { module: 'esnext', moduleResolution: 'bundler' },
};

let project;
beforeAll(() => {
  project = createProject({ template: path.join(__dirname, '../consumer'), dependencies: ['typescript@4.9'] });
  const code = fs.readFileSync(project.path('types.ts'), 'utf8');
  project.write({ 'types.mts': code, 'types.cts': code });
}, 600_000);
afterAll(cleanUp);

test('oql-check says that TypeScript 4.9 is too old for it', () => {
  const { status, stderr } = project.attempt('oql-check');
  expect(status).not.toBe(0);
  expect(stderr).toMatch(/4\.9.*5\.9|5\.9.*4\.9/s);
});

// Up to 5.3, TypeScript reads the copy that scripts/older-types.js writes.
test.each([
  ['4.9', 'node'],
  ['4.9', 'node16'],
  ['5.3', 'bundler'],
  ['5.4', 'node'],
  ['5.4', 'node16'],
])('the declared types are right on TypeScript %s with the resolution %s', (version, resolution) => {
  const files = resolution === 'node16' ? ['types.mts', 'types.cts'] : ['types.ts'];
  const options = { target: 'es2020', lib: ['es2020'], types: [], strict: true, noEmit: true };
  project.write({ 'tsconfig.json': { compilerOptions: { ...options, ...RESOLUTIONS[resolution] }, files } });
  const tsc = require.resolve(`typescript-${version}/bin/tsc`);
  expect(project.attempt('node', [tsc])).toMatchObject({ stdout: '', status: 0 });
});
