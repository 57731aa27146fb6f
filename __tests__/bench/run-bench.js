const { execFileSync } = require('node:child_process');
const path = require('node:path');

const runNode = (...args) =>
  execFileSync(process.execPath, args, { cwd: path.join(__dirname, '../../bench'), encoding: 'utf8', stdio: 'pipe' });

/** What the benchmark command prints. */
const runBench = (...args) => runNode('run.js', ...args);

/** The results of one suite. */
const resultsOf = (...args) => JSON.parse(runBench(...args, '--json'));

/** The same, also when a failed cell makes the command end with an error. */
function resultsDespiteFailures(...args) {
  try {
    return resultsOf(...args);
  } catch (error) {
    if (!error.stdout) throw error;
    return JSON.parse(error.stdout);
  }
}

module.exports = { runNode, runBench, resultsOf, resultsDespiteFailures };
