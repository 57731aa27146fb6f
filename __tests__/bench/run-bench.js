const { execFileSync } = require('node:child_process');
const path = require('node:path');

const runNode = (...args) =>
  execFileSync(process.execPath, args, { cwd: path.join(__dirname, '../../bench'), encoding: 'utf8', stdio: 'pipe' });

/** What the benchmark command prints. */
const runBench = (...args) => runNode('run.js', ...args);

/** The results of one suite. */
const resultsOf = (...args) => JSON.parse(runBench(...args, '--json'));

module.exports = { runNode, runBench, resultsOf };
