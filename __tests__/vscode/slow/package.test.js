const fs = require('node:fs');
const path = require('node:path');
const { cleanUp, Project, temporaryFolder } = require('../../support/pack.js');
const { DATA, IMPORTS } = require('../../typing/support/editing.js');
const { projectWith, writeFolder } = require('../../typing/support/project.js');
const { startServer } = require('../../typing/support/tsserver.js');
const { unpackExtension } = require('../support/packed.js');

afterAll(cleanUp);

let extension;
let manifest;
let project;
beforeAll(() => {
  extension = unpackExtension();
  manifest = JSON.parse(fs.readFileSync(path.join(extension, 'package.json'), 'utf8'));
  project = projectWith('6');
});

test('the .vsix has what its manifest names, and no sources or tools', () => {
  const files = fs
    .readdirSync(extension, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(extension, path.join(entry.parentPath, entry.name)));
  const plugin = `node_modules/${manifest.contributes.typescriptServerPlugins[0].name}`;
  const named = [
    manifest.main,
    manifest.contributes.grammars[0].path,
    `${plugin}/package.json`,
    `${plugin}/dist/index.js`,
  ];
  expect(files.sort()).toEqual([...named, 'package.json', 'readme.md'].map(path.normalize).sort());
});

describe('its plugin in tsserver', () => {
  const MISTAKES = `${IMPORTS}oql\`from o in orders select o.totl\`;\noql\`from o in orders wheere o\`;\n`;
  let name;
  let server;

  beforeAll(() => {
    [{ name }] = manifest.contributes.typescriptServerPlugins;
    // As VS Code passes on the manifest's plugins.
    server = startServer(project, '--globalPlugins', name, '--pluginProbeLocations', extension);
  });
  afterAll(() => server.stop());

  async function codesIn(file, fileContent = MISTAKES) {
    await server.request('updateOpen', { openFiles: [{ file, fileContent }] });
    return (await server.request('semanticDiagnosticsSync', { file })).map(({ code }) => code);
  }

  test.each([
    ['bare', []],
    ['listed', [{ name: 'oql.macro/typescript' }]],
  ])('reports each mistake once in the project %s, whose plugins are %j', async (folder, plugins) => {
    writeFolder(folder, { 'data.ts': DATA, 'main.ts': '' }, { module: 'preserve', plugins });
    expect(await codesIn(project.path(folder, 'main.ts'))).toEqual([990001, 2551]);
  });

  test('leaves a project without oql.macro alone', async () => {
    const other = new Project(temporaryFolder('other'));
    other.write({ 'tsconfig.json': {}, 'main.ts': '' });
    expect(await codesIn(other.path('main.ts'), 'export const n: number = "1";')).toEqual([2322]);
  });

  test('is silent in a folder for as long as oql-lsp serves it', async () => {
    const serve = (...folders) =>
      server.request('configurePlugin', {
        pluginName: name,
        configuration: { servedFolders: folders.map((folder) => project.path(folder)) },
      });
    const [served, beside] = ['app', 'app2'].map((folder) => {
      writeFolder(folder, { 'data.ts': DATA, 'main.ts': '' }, { module: 'preserve' });
      return project.path(folder, 'main.ts');
    });
    await serve('app');
    expect([await codesIn(served), await codesIn(beside)]).toEqual([[], [990001, 2551]]);
    await serve();
    expect(await codesIn(served)).toEqual([990001, 2551]);
  });
});
