const { spawnSync } = require('node:child_process');
const path = require('node:path');

test('plain tsc infers the call forms, the pipes and the Results of each library', () => {
  const tsc = [require.resolve('typescript/bin/tsc'), '-p', path.join(__dirname, 'types')];
  const { status, stdout } = spawnSync(process.execPath, tsc, { encoding: 'utf8' });
  expect(stdout).toBe('');
  expect(status).toBe(0);
});
