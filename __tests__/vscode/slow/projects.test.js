const path = require('node:path');
const { buildSync } = require('esbuild');
const { cleanUp, Project, temporaryFolder } = require('../../support/pack.js');
const { EXTENSION } = require('../support/tools.js');

afterAll(cleanUp);

let servedProjectOf;
beforeAll(() => {
  const outfile = path.join(temporaryFolder('bundle'), 'projects.js');
  buildSync({ entryPoints: [path.join(EXTENSION, 'src/projects.ts')], outfile, bundle: true, platform: 'node' });
  ({ servedProjectOf } = require(outfile));
});

const { bin } = require('../../../package.json');
const macros = (folder, manifest = { bin }) => ({ [`${folder}/node_modules/oql.macro/package.json`]: manifest });
const typescript = (folder, version) => ({ [`${folder}/node_modules/typescript/package.json`]: { version } });

// The workspace is `w`, and the file is w/app/src/main.ts.
test.each([
  ['TypeScript 7.1', { ...macros('w'), ...typescript('w', '7.1.0') }, 'w', 'w'],
  ['packages above the workspace', { ...macros('.'), ...typescript('.', '8.0.0') }, 'w', '.'],
  ['a package of a monorepo', { ...macros('w/app'), ...typescript('w', '7.1.0') }, 'w/app', 'w/app'],
  ['two installs', { ...macros('w'), ...macros('w/app'), ...typescript('w', '7.1.0') }, 'w', 'w'],
  ['7 inside 6', { ...macros('w'), ...typescript('w', '6.0.3'), ...typescript('w/app', '7.1.0') }, 'w/app', 'w'],
  ['6 inside 7', { ...macros('w'), ...typescript('w', '7.1.0'), ...typescript('w/app', '6.0.3') }],
  ['TypeScript 7.0', { ...macros('w'), ...typescript('w', '7.0.2') }],
  ['no TypeScript', macros('w')],
  ['no oql.macro', typescript('w', '7.1.0')],
  ['an oql.macro without oql-lsp', { ...macros('w', {}), ...typescript('w', '7.1.0') }],
  ['a half-written manifest', { ...macros('w', '{ "bin'), ...typescript('w', '7.1.0') }],
])('chooses where oql-lsp runs, given %s', (...[, files, folder, installedIn]) => {
  const disk = new Project(temporaryFolder('disk'));
  disk.write(files);
  expect(servedProjectOf(disk.path('w/app/src/main.ts'), disk.path('w'))).toEqual(
    folder && { folder: disk.path(folder), server: disk.path(installedIn, 'node_modules/oql.macro', bin['oql-lsp']) },
  );
});
