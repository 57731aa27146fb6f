const path = require('node:path');
const { cleanUp, createProject, pack } = require('../../support/pack.js');
const { compilerOf } = require('../support/presets.js');
const { MISSING_SET_UP } = require('../support/projects.js');
const { printedValues, printingModule } = require('../support/samples.js');

jest.setTimeout(600_000);
afterAll(cleanUp);

const PNPM = path.join(__dirname, '../node_modules/.bin/pnpm');
const versionOf = (name) => `${name}@${require(`${name}/package.json`).version}`;

/** pnpm shows a project only its own dependencies, so `pipe.macro` has to be named as one. */
function install(pipeSpec) {
  const project = createProject({ from: null, files: { 'pnpm-workspace.yaml': 'updateNotifier: false\n' } });
  const add = (...specs) => project.run(PNPM, ['add', '--prefer-offline', ...specs]);
  add(pack(), ...['@babel/core', 'babel-plugin-macros', 'typescript'].map(versionOf));
  add(`pipe.macro@${pipeSpec}`);
  return project;
}

describe.each([
  ['a link into oql.macro', () => 'link:node_modules/oql.macro/macro/pipe', {}],
  [
    'an alias of oql.macro',
    () => `file:${pack()}`,
    { paths: { 'pipe.macro': ['./node_modules/oql.macro/macro/pipe/index.d.mts'] } },
  ],
])('pipe.macro as %s', (_, pipeSpec, compilerOptions) => {
  let project;
  beforeAll(() => {
    project = install(pipeSpec());
  });

  function evaluate(source, plugin, file = 'main.mjs') {
    project.write({ [file]: source });
    compilerOf(project)({ plugins: [plugin] }, file, file);
    return JSON.parse(project.run('node', [file]));
  }

  describe.each(['macros', 'oql.macro/babel'])('with %s', (plugin) => {
    test('every sample runs', () => expect(evaluate(printingModule, plugin)).toEqual(printedValues));

    test('the default macro is pipe, and both names share one runtime', () => {
      const source = `
        const pipe = require('pipe.macro');
        const isShared = require('pipe.macro/runtime').Pipe === require('oql.macro/runtime').Pipe;
        console.log(pipe\`[isShared, typeof require('pipe.macro/runtime').Pipe] |> JSON.stringify\`);`;
      expect(evaluate(source, plugin, 'main.cjs')).toEqual([true, 'function']);
    });
  });

  test('unexpanded, it names the missing set-up', () => {
    project.write({ 'raw.mjs': "import { pipeRes } from 'pipe.macro'; pipeRes`1 |> f`;" });
    expect(project.attempt('node', ['raw.mjs']).stderr).toMatch(MISSING_SET_UP);
  });

  test('it has the types of the pipeline macros', () => {
    project.write({
      'tsconfig.json': { compilerOptions: { strict: true, noEmit: true, module: 'nodenext', ...compilerOptions } },
      'types.mts': `
        import pipe, { pipeRes } from 'pipe.macro';
        import { ok } from 'pipe.macro/runtime';
        export const length: number = pipe('a', (text) => text.length);
        // @ts-expect-error The value is a number, not \`any\`.
        export const wrong: string = pipe('a', (text) => text.length);
        export const isOk: boolean = pipeRes(1, (n) => ok(n + 1)).ok;`,
    });
    expect(project.attempt('tsc')).toMatchObject({ status: 0, stdout: '' });
  });
});
