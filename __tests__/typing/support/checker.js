const { spawn } = require('node:child_process');
const { once } = require('node:events');

/** Each error in the output of `oql-check`, as "file line column code". */
const positionsIn = (output) =>
  [...output.matchAll(/^(?:.*\/)?(.+)\((\d+),(\d+)\): error TS(\d+)/gm)]
    .map((parts) => parts.slice(1).join(' '))
    .sort();

/** Runs `oql-check --watch`. `nextRound` gives the errors of its next check. */
function watch(project, args) {
  const command = [project.path('node_modules/.bin/oql-check'), ...args, '--watch', '--preserveWatchOutput'];
  const child = spawn(process.execPath, command, { cwd: project.folder });
  const chunks = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
  const nextRound = async (output = '') =>
    output.includes('Watching for file changes')
      ? positionsIn(output)
      : nextRound(output + (await chunks.next()).value);
  async function stop() {
    child.kill();
    await once(child, 'exit');
  }
  return { nextRound, stop };
}

module.exports = { positionsIn, watch };
