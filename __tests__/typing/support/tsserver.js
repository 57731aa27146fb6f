const { spawn } = require('node:child_process');
const { once } = require('node:events');
const readline = require('node:readline');

/** Talks to a project's own tsserver, as an editor does. */
function startServer(project, ...options) {
  const tsserver = project.path('node_modules/typescript/lib/tsserver.js');
  const args = [tsserver, '--disableAutomaticTypingAcquisition', ...options];
  const child = spawn(process.execPath, args, { cwd: project.folder });
  const waiting = new Map();
  let sequence = 0;
  readline.createInterface({ input: child.stdout }).on('line', (line) => {
    const message = line.startsWith('{') && JSON.parse(line);
    if (message.type === 'response') waiting.get(message.request_seq)(message);
  });

  return {
    async request(command, args) {
      const seq = ++sequence;
      child.stdin.write(`${JSON.stringify({ seq, type: 'request', command, arguments: args })}\n`);
      const { success, message, body } = await new Promise((resolve) => waiting.set(seq, resolve));
      if (!success) throw new Error(`${command}: ${message}`);
      return body;
    },
    async stop() {
      child.kill();
      await once(child, 'exit');
    },
  };
}

/** Applies tsserver's edits to a text. */
function applyEdits(text, edits) {
  const lines = text.split('\n');
  const indexOf = ({ line, offset }) =>
    lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, offset - 1);
  return edits
    .toSorted((a, b) => indexOf(b.start) - indexOf(a.start))
    .reduce(
      (result, { start, end, newText }) => result.slice(0, indexOf(start)) + newText + result.slice(indexOf(end)),
      text,
    );
}

module.exports = { startServer, applyEdits };
