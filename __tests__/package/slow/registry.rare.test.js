// The package as it comes from a registry, alone and as the dependency of a compiled library.
const fs = require('node:fs');
const path = require('node:path');
const { version } = require('../../../package.json');
const { expand } = require('../../support/compile.js');
const { Project, cleanUp, pack, temporaryFolder } = require('../../support/pack.js');
const { PRINTED, packFolder, packPipeMacro } = require('../support/consumer.js');
const { INSTALLER_NAMES, ManagedProject } = require('../support/installers.js');
const { startRegistry } = require('../support/registry.js');

jest.setTimeout(600_000);
afterAll(cleanUp);

/** A library whose source imports both names. It prints when it is imported. */
function packLibrary() {
  const source = fs.readFileSync(path.join(__dirname, '../consumer/app.mjs'), 'utf8');
  const library = new Project(temporaryFolder('library'));
  library.write({
    'package.json': {
      name: 'library',
      version: '1.0.0',
      main: 'index.mjs',
      dependencies: { 'oql.macro': `^${version}` },
    },
    'index.mjs': expand(source.replace('pipe.macro/runtime', 'oql.macro/runtime')),
  });
  return packFolder(library.folder);
}

/** The tarball with the change that docs/install.md asks for before publishing. */
function packForRegistry() {
  const unpacked = new Project(temporaryFolder('unpacked'));
  unpacked.run('tar', ['-xzf', pack(), '--strip-components=1']);
  unpacked.run('npm', ['pkg', 'set', `peerDependencies[pipe.macro]=^${version}`]);
  return packFolder(unpacked.folder);
}

const PNPM_OVERRIDE = { 'pnpm-workspace.yaml': "overrides:\n  oql.macro>pipe.macro: '-'\n" };

describe.each([
  ['the tarball as it is', () => [pack()], PNPM_OVERRIDE],
  ['both packages, ready for publishing', () => [packForRegistry(), packPipeMacro()], {}],
])('a registry that has %s', (_, tarballs, pnpmFiles) => {
  let registry;
  beforeAll(async () => {
    registry = await startRegistry(...tarballs(), packLibrary());
  });
  afterAll(() => registry.stop());

  test.each(INSTALLER_NAMES)('serves %s a compiled library, and the macros', (name) => {
    const files = { 'use.mjs': "import 'library';", ...(name === 'pnpm' && pnpmFiles) };
    const managed = new ManagedProject(name, registry, files);
    managed.manage('add', 'library');
    expect(JSON.parse(managed.node('use.mjs'))).toEqual(PRINTED);

    managed.manage('add', 'oql.macro', '@babel/core');
    expect(managed.clone().buildAndRun('one-name.mjs')).toEqual(PRINTED);
    expect(registry.missingNames()).not.toContain('pipe.macro');
  });
});

describe('without the second tarball', () => {
  let registry;
  beforeAll(async () => {
    registry = await startRegistry();
  });
  afterAll(() => registry.stop());

  test.each(['pnpm', 'Yarn 1', 'Yarn 4'])('%s links the second name', (name) => {
    const managed = new ManagedProject(name, registry);
    managed.manage('add', managed.vendor(pack()), '@babel/core', 'babel-plugin-macros');
    managed.manage('add', 'pipe.macro@link:./node_modules/oql.macro/macro/pipe');
    expect(managed.clone().buildAndRun('app.mjs', 'macros')).toEqual(PRINTED);
  });
});
