const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { stripVTControlCharacters } = require('node:util');

const running = new Set();

/** Starts a command in a process group of its own, so that stopping it also stops its workers. */
function start(project, [command, ...args], env) {
  const child = spawn(command, args, {
    cwd: project.folder,
    env: project.environment(env),
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const job = {
    child,
    output: () => stripVTControlCharacters(output),
    ended: once(child, 'close').finally(() => running.delete(job)),
    async stop() {
      if (running.has(job)) process.kill(-child.pid, 'SIGKILL');
      await job.ended;
    },
  };
  running.add(job);
  return job;
}

/** Runs a command to its end, without blocking this process's own servers. */
async function finish(project, command, env) {
  const job = start(project, command, env);
  const [status] = await job.ended;
  return { status, output: job.output() };
}

/** Starts a server that picks a free port and prints its address, calls `use` with that, and stops it. */
async function withServer(project, command, env, use) {
  const job = start(project, command, env);
  try {
    const address = await new Promise((resolve, reject) => {
      job.child.stdout.on('data', () => {
        const [printed] = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(job.output()) ?? [];
        if (printed) resolve(printed);
      });
      job.ended.then(() => reject(new Error('The server ended.')), reject);
    });
    return await use(address);
  } catch (error) {
    throw new Error(`${error.stack}\n\n${command.join(' ')} printed:\n${job.output()}`, { cause: error });
  } finally {
    await job.stop();
  }
}

/** Call it in `afterEach`: a test that times out never reaches its own clean-up. */
const stopAll = () => Promise.all([...running].map((job) => job.stop()));

module.exports = { finish, withServer, stopAll };
