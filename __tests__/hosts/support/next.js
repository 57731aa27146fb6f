const { once } = require('node:events');
const http = require('node:http');
const { finish, withServer } = require('./processes.js');

const LOCAL = ['--hostname', '127.0.0.1', '--port', '0'];

/** Gives the commands of Next.js, for the project that `getProject` gives. Call it while the tests are declared. */
function nextCommands(getProject) {
  // `next dev` asks the registry for a newer version. This one has none, and keeps the tests off the network.
  const registry = http.createServer((_, response) => response.writeHead(404).end());
  beforeAll(() => once(registry.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => void registry.close());

  const environment = (extra) => ({
    NEXT_TELEMETRY_DISABLED: '1',
    npm_config_registry: `http://127.0.0.1:${registry.address().port}`,
    ...extra,
  });
  const serve = (args, env, use) => withServer(getProject(), ['next', ...args, ...LOCAL], environment(env), use);
  const build = (args, env) => finish(getProject(), ['next', 'build', ...args], environment(env));
  return {
    build,
    dev: (args, env, use) => serve(['dev', ...args], env, use),
    async buildAndServe(args, env, use) {
      const { status, output } = await build(args, env);
      if (status !== 0) throw new Error(output);
      await serve(['start', ...args.filter((arg) => !arg.startsWith('--'))], env, (address) => use(address, output));
    },
  };
}

module.exports = { nextCommands };
