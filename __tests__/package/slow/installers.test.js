// Each package manager installs the tarballs, with the commands of docs/install.md.
const { version } = require('../../../package.json');
const { Project, cleanUp, pack, temporaryFolder } = require('../../support/pack.js');
const { PRINTED, packFolder, packPipeMacro } = require('../support/consumer.js');
const { ManagedProject } = require('../support/installers.js');
const { startRegistry } = require('../support/registry.js');

jest.setTimeout(600_000);

const BABEL = ['@babel/core', 'babel-plugin-macros'];
const TSC = [require.resolve('typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', '--lib', 'es2020'];

let registry;
beforeAll(async () => {
  registry = await startRegistry();
});
afterAll(() => {
  registry.stop();
  cleanUp();
});
// Anyone may publish under these names, so no install may ask for them.
afterEach(() => expect(registry.missingNames().filter((name) => name.includes('.macro'))).toEqual([]));

function expectBothNames(managed) {
  expect(managed.buildAndRun('app.mjs', 'macros')).toEqual(PRINTED);
  expect(managed.buildAndRun('app.cjs')).toEqual(PRINTED);
  // Under PnP, only a TypeScript that Yarn has patched finds any package.
  if (!managed.installer.runsNode) expect(managed.node(...TSC, 'pipe-types.mts')).toBe('');
}

/** Version 0.1.0, as far as an installer cares. */
function packEarlierVersion() {
  const earlier = new Project(temporaryFolder('earlier'));
  earlier.write({
    'package.json': { name: 'oql.macro', version: '0.1.0', optionalDependencies: { 'pipe.macro': 'file:macro/pipe' } },
    'macro/pipe/package.json': { name: 'pipe.macro', version: '0.1.0' },
  });
  return packFolder(earlier.folder);
}

describe('npm', () => {
  let managed;
  beforeAll(() => {
    managed = new ManagedProject('npm', registry);
    managed.manage('install', '--omit=optional', managed.vendor(pack()));
  });

  test('one install gives both names', () => expectBothNames(managed));

  test('so does the lock file, on another machine', () => expectBothNames(managed.clone()));

  test('npm ls and npm sbom find the tree sound', () => {
    expect(managed.manage('ls', '--all')).toMatch(/pipe\.macro@.* -> .*oql\.macro\/dist\/pipe-/);
    const { components } = JSON.parse(managed.manage('sbom', '--sbom-format', 'cyclonedx'));
    expect(components.map(({ name }) => name)).toContain('oql.macro');
  });

  test('it upgrades an earlier version, link and all', async () => {
    const both = await startRegistry(packEarlierVersion(), pack());
    try {
      const upgraded = new ManagedProject('npm', both);
      upgraded.manage('install', 'oql.macro@0.1.0');
      upgraded.manage('install', `oql.macro@${version}`);
      expect(upgraded.buildAndRun('app.mjs')).toEqual(PRINTED);
    } finally {
      both.stop();
    }
  });

  test('with --legacy-peer-deps, the second tarball gives the second name', () => {
    const legacy = new ManagedProject('npm', registry);
    legacy.manage('install', '--legacy-peer-deps', pack(), packPipeMacro(), '@babel/core');
    expect(legacy.buildAndRun('app.mjs')).toEqual(PRINTED);
    expect(legacy.manage('ls', '--all')).toMatch(/pipe\.macro@\d/);
  });
});

describe.each(['pnpm', 'Yarn 1', 'Yarn 4', 'Yarn 4 with PnP', 'Bun'])('%s', (name) => {
  let managed;
  beforeAll(() => {
    managed = new ManagedProject(name, registry);
    managed.manage('add', managed.vendor(pack()), ...BABEL);
  });

  test('oql.macro alone has queries and pipelines', () => {
    expect(managed.buildAndRun('one-name.mjs', 'macros')).toEqual(PRINTED);
  });

  test('one command adds the second name, and the lock file gives both on another machine', () => {
    managed.manage('add', managed.vendor(packPipeMacro()));
    expectBothNames(managed.clone());
  });
});
