// Installs the package as a user would: packed, in a project of its own outside the checkout.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const checkout = path.join(__dirname, '../..');

let scratch;
let tarball;

/** A new folder outside the checkout, which `cleanUp` removes. */
function temporaryFolder(name) {
  scratch ??= fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'oql-test-')));
  return fs.mkdtempSync(path.join(scratch, `${name}-`));
}

/** Call it in `afterAll`. */
function cleanUp() {
  if (scratch) fs.rmSync(scratch, { recursive: true, force: true });
  scratch = tarball = undefined;
}

/** The environment without what `npm run` and Jest add to it, which leads back to the checkout. */
function userEnvironment() {
  const leaked = /^(npm_(package|lifecycle|config_local_prefix)|INIT_CWD$|NODE_(ENV|PATH)$|JEST_|FORCE_COLOR$)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !leaked.test(name)));
  const folders = env.PATH.split(path.delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...env, PATH: folders.join(path.delimiter) };
}

/** A folder to run commands in. */
class Project {
  constructor(folder) {
    this.folder = folder;
  }

  path(...parts) {
    return path.join(this.folder, ...parts);
  }

  /** Writes files, given by relative path. A value that is not a string is written as JSON. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), typeof content === 'string' ? content : JSON.stringify(content, null, 2));
    }
  }

  /** The environment for its commands, with its own bins on the PATH. */
  environment(extra) {
    const env = userEnvironment();
    return { ...env, PATH: `${this.path('node_modules/.bin')}${path.delimiter}${env.PATH}`, ...extra };
  }

  /** Runs a command that may fail, and gives `status`, `stdout` and `stderr`. */
  attempt(command, args = [], { env, ...options } = {}) {
    const defaults = { cwd: this.folder, encoding: 'utf8', maxBuffer: Infinity, env: this.environment(env) };
    const result = spawnSync(command, args, { ...defaults, ...options });
    if (result.error) throw result.error;
    return result;
  }

  /** Runs a command that must succeed, and gives its standard output. */
  run(command, args = [], options) {
    const { status, stdout, stderr } = this.attempt(command, args, options);
    if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}:\n${stdout}\n${stderr}`);
    return stdout;
  }

  install(...specs) {
    this.run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specs]);
  }
}

/** The path of the tarball, packed once from the current build. */
function pack() {
  if (!tarball) {
    // Without `--ignore-scripts`, `prepare` would rebuild dist/ under the tests that run meanwhile.
    const destination = temporaryFolder('tarball');
    new Project(checkout).run('npm', ['pack', '--ignore-scripts', '--pack-destination', destination]);
    tarball = path.join(destination, fs.readdirSync(destination)[0]);
  }
  return tarball;
}

/**
 * A project with the package installed. It begins as a copy of the folder `template`, if any, with `files` written over
 * it. `dependencies` are further specs for `npm install`. `from` is the package's own spec, or `null` to install nothing.
 */
function createProject({ template, files = {}, dependencies = [], from = pack() } = {}) {
  const project = new Project(temporaryFolder('project'));
  project.write({ 'package.json': { name: 'consumer', version: '1.0.0', private: true } });
  const filter = (file) => !['node_modules', '.next'].includes(path.basename(file));
  if (template) fs.cpSync(template, project.folder, { recursive: true, filter });
  project.write(files);
  if (from) project.install(from, ...dependencies);
  return project;
}

module.exports = { Project, pack, createProject, temporaryFolder, cleanUp };
