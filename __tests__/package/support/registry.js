const { spawn } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout } = require('node:timers/promises');
const { temporaryFolder } = require('../../support/pack.js');

/** Starts serve-registry.js. It has a process of its own, because the tests wait for installers synchronously. */
async function startRegistry(...tarballs) {
  const log = path.join(temporaryFolder('registry'), 'log');
  const server = spawn(process.execPath, [path.join(__dirname, 'serve-registry.js'), ...tarballs], {
    stdio: ['ignore', fs.openSync(log, 'w'), 'inherit'],
  });
  const lines = () => fs.readFileSync(log, 'utf8').split('\n').slice(0, -1);
  while (lines().length === 0) {
    if (server.exitCode !== null) throw new Error('The registry did not start.');
    await setTimeout(50);
  }
  return { address: lines()[0], missingNames: () => lines().slice(1), stop: () => server.kill() };
}

module.exports = { startRegistry };
