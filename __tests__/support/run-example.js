const { spawnSync } = require('node:child_process');
const path = require('node:path');

const root = path.join(__dirname, '../..');

/** Runs `examples/<file>` as examples/README.md says to, and gives its `status`, `stdout` and `stderr`. */
function runExample(file, args = [], options = {}) {
  return spawnSync(process.execPath, ['-r', './examples/register.js', `examples/${file}`, ...args], {
    cwd: root,
    encoding: 'utf8',
    ...options,
  });
}

module.exports = { runExample };
