const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const settings = require('../../examples/validate/settings.json');
const { runExample } = require('../support/run-example');

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'oql-validate-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

test('accepts valid settings', () => {
  expect(runExample('validate/main.js', ['examples/validate/settings.json'])).toMatchObject({
    status: 0,
    stdout: 'examples/validate/settings.json is valid: 2 routes on localhost:8080\n',
  });
});

const twice = [settings.routes[0], settings.routes[0]];

test.each([
  ['cannot be read (ENOENT)', undefined],
  ['is not JSON', '{ "host": '],
  // The routes are repeated too, but that stage is never reached.
  ['is invalid at port', JSON.stringify({ ...settings, port: 0, routes: twice })],
  ['has two routes for /api', JSON.stringify({ ...settings, routes: twice })],
])('reports a file that %s', (report, text) => {
  const file = path.join(folder, text ? 'settings.json' : 'missing.json');
  if (text) fs.writeFileSync(file, text);
  const { status, stdout, stderr } = runExample('validate/main.js', [file]);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain(`${file} ${report}`);
});
