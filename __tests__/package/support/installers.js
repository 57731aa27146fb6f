// The package managers, each run as on a machine of its own: with an empty home and cache, and only the given registry.
const fs = require('node:fs');
const path = require('node:path');
const { createProject, temporaryFolder } = require('../../support/pack.js');

const tool = (...parts) => path.join(__dirname, '../node_modules', ...parts);
// Bun's own launcher needs an install script. The package for this platform has the program.
const bun = tool('@oven', fs.readdirSync(tool('@oven'))[0], 'bin/bun');

const yarn4 = (nodeLinker) => ({
  command: ['node', tool('yarn-4/bin/yarn.js')],
  lockFile: 'yarn.lock',
  restore: ['install', '--immutable'],
  env: ({ address }) => ({
    YARN_NODE_LINKER: nodeLinker,
    YARN_NPM_REGISTRY_SERVER: address,
    YARN_UNSAFE_HTTP_WHITELIST: '127.0.0.1',
    YARN_ENABLE_TELEMETRY: '0',
  }),
  runsNode: nodeLinker === 'pnp',
});

const FROZEN = ['install', '--frozen-lockfile'];

const INSTALLERS = {
  npm: { command: ['npm'], lockFile: 'package-lock.json', restore: ['ci', '--omit=optional'] },
  pnpm: { command: [tool('.bin/pnpm')], lockFile: 'pnpm-lock.yaml', restore: FROZEN },
  'Yarn 1': {
    command: ['node', tool('yarn/bin/yarn.js')],
    lockFile: 'yarn.lock',
    restore: FROZEN,
    env: ({ address }) => ({ YARN_REGISTRY: address, YARN_DISABLE_SELF_UPDATE_CHECK: 'true' }),
  },
  'Yarn 4': yarn4('node-modules'),
  'Yarn 4 with PnP': yarn4('pnp'),
  Bun: { command: [bun], lockFile: 'bun.lock', restore: FROZEN, env: () => ({ DO_NOT_TRACK: '1' }) },
};

/** A copy of ../consumer that one package manager looks after. */
class ManagedProject {
  constructor(name, registry, files = {}) {
    Object.assign(this, { name, registry, installer: INSTALLERS[name] });
    const npmrc = `registry=${registry.address}\naudit=false\nupdate-notifier=false\n`;
    const template = path.join(__dirname, '../consumer');
    this.project = createProject({ from: null, template, files: { '.npmrc': npmrc, ...files } });
    const home = temporaryFolder('home');
    this.env = {
      HOME: home,
      XDG_CACHE_HOME: path.join(home, 'cache'),
      XDG_DATA_HOME: path.join(home, 'data'),
      npm_config_cache: path.join(home, 'npm'),
      npm_config_registry: registry.address,
      ...this.installer.env?.(registry),
    };
  }

  /** Runs the package manager, which must succeed. */
  manage(...args) {
    const [command, ...first] = this.installer.command;
    return this.project.run(command, [...first, ...args], { env: this.env });
  }

  /** Copies a tarball into the project, as a team would commit it, and gives its path from there. */
  vendor(tarball) {
    const file = `./vendor/${path.basename(tarball)}`;
    fs.cpSync(tarball, this.project.path(file));
    return file;
  }

  node(...args) {
    return this.installer.runsNode ? this.manage('node', ...args) : this.project.run('node', args);
  }

  /** What a module prints, as JSON, once `plugin` has compiled it. */
  buildAndRun(file, plugin = 'oql.macro/babel') {
    this.node('build.cjs', plugin, file, `built-${file}`);
    return JSON.parse(this.node(`built-${file}`));
  }

  /** The same project on another machine, installed from its lock file. */
  clone() {
    const clone = new ManagedProject(this.name, this.registry);
    for (const name of ['package.json', this.installer.lockFile, 'pnpm-workspace.yaml', 'vendor']) {
      const source = this.project.path(name);
      if (fs.existsSync(source)) fs.cpSync(source, clone.project.path(name), { recursive: true });
    }
    clone.manage(...this.installer.restore);
    return clone;
  }
}

module.exports = { ManagedProject, INSTALLER_NAMES: Object.keys(INSTALLERS) };
