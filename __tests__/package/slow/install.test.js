// Installs the package outside the checkout, from its tarball and from a git URL, and uses it there.
const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { devDependencies } = require('../../../package.json');
const { root } = require('../../support/compile.js');
const { Project, cleanUp, createProject, pack, temporaryFolder } = require('../../support/pack.js');
const { PRINTED } = require('../support/consumer.js');

const INSTALL_TIMEOUT = 600_000;
const TOOLS = ['@babel/core', '@babel/plugin-transform-modules-commonjs', '@types/node', 'typescript'].map(
  (name) => `${name}@${devDependencies[name]}`,
);

/** The URL of a repository that holds the checkout as it stands, with nothing built. */
function gitUrl() {
  const repository = new Project(temporaryFolder('repository'));
  const listing = new Project(root).run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const file of listing.split('\0').filter((name) => name && fs.existsSync(path.join(root, name)))) {
    fs.cpSync(path.join(root, file), repository.path(file));
  }
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  for (const command of [['init'], ['add', '--all'], ['commit', '--message', 'Snapshot']]) {
    repository.run('git', [...settings.flatMap((setting) => ['-c', setting]), ...command]);
  }
  return `git+${pathToFileURL(repository.folder)}`;
}

afterAll(cleanUp);

describe.each([
  ['the tarball', pack],
  ['a git URL', gitUrl],
])('installed from %s', (_, source) => {
  let project;

  beforeAll(() => {
    const files = { 'match.macro.cjs': fs.readFileSync(path.join(root, 'examples/macros/match.macro.js'), 'utf8') };
    project = createProject({
      template: path.join(__dirname, '../consumer'),
      files,
      from: source(),
      dependencies: TOOLS,
    });
  }, INSTALL_TIMEOUT);

  const buildAndRun = (...args) => {
    project.run('node', ['build.cjs', ...args]);
    return JSON.parse(project.run('node', [args[2]]));
  };

  describe.each(['macros', 'oql.macro/babel'])('through %s', (plugin) => {
    test.each([
      ['app.mjs', 'built.mjs'],
      ['app.mjs', 'built.cjs'],
      ['app.cjs', 'built.cjs'],
    ])('both macros run when %s is compiled to %s', (input, output) => {
      expect(buildAndRun(plugin, input, output)).toEqual(PRINTED);
    });

    test('a toolkit macro runs nested in a query, and with a query nested in it', () => {
      expect(buildAndRun(plugin, 'nested.mjs', 'built.mjs')).toEqual({
        inQuery: ['one', 'many', 'many'],
        aroundQuery: 6,
      });
    });
  });

  test.each([
    ['nodenext', 'nodenext'],
    ['preserve', 'bundler'],
  ])('the declared types are right under module %s and resolution %s', (module, moduleResolution) => {
    const code = fs.readFileSync(project.path('types.ts'), 'utf8');
    const compilerOptions = { module, moduleResolution, target: 'es2022', strict: true, noEmit: true, types: ['node'] };
    project.write({
      'types.mts': code,
      'types.cts': code,
      'tsconfig.json': { compilerOptions, files: ['types.mts', 'types.cts'] },
    });
    expect(project.attempt('tsc')).toMatchObject({ stdout: '', status: 0 });
  });

  test('its commands run', () => {
    expect(project.run('oql-expand', ['app.mjs'])).toMatch(/^import .* from "oql\.macro\/runtime";/m);
    project.write({
      'typo.ts': "import oql from 'oql.macro';\noql`from x in [{ a: 1 }] select x.b`;",
      'typo.json': { compilerOptions: { module: 'nodenext', strict: true }, files: ['typo.ts'] },
    });
    expect(project.attempt('oql-check', ['-p', 'typo.json']).stdout).toMatch(/^typo\.ts\(2,35\): error TS2339/);
  });
});
