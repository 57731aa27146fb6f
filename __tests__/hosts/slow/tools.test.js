const { useNode24 } = require('../../support/node24.js');
const { cleanUp } = require('../../support/pack.js');
const { installProject } = require('../support/projects.js');
const { MISTAKE, MISTAKE_MESSAGE, REPORT, THROWS, reportFiles } = require('../support/report.js');
const { printedValues, printingModule } = require('../support/samples.js');

jest.setTimeout(600_000);

const NODES = { 'this Node.js': process.execPath, 'Node.js 24': 'node' };
const options = { env: { DO_NOT_TRACK: '1', BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0', TSX_DISABLE_CACHE: '1' } };
const printing = (source) => `import { report } from '${source}';\nconsole.log(JSON.stringify(report));`;

let project;
const run = (command, ...args) => project.run(command, args, options);
const printedBy = (...command) => JSON.parse(run(...command));
function failureOf(command, ...args) {
  const { status, stdout, stderr } = project.attempt(command, args, options);
  expect(status).not.toBe(0);
  return stdout + stderr;
}

beforeAll(() => {
  project = installProject('__tests__/hosts/projects/tools');
  useNode24(project);
  const commonJs = `const oql = require('oql.macro');
    Object.keys(require.cache);
    exports.sorted = oql\`from n in [2, 1] orderby n select n\`.toArray();`;
  project.write({
    ...reportFiles('js', { folder: 'js' }),
    ...reportFiles('ts', { folder: 'ts' }),
    ...reportFiles('ts', { folder: 'commonjs', suffix: '' }),
    'js/main.js': printing('./report.js'),
    'ts/main.ts': printing('./report.ts'),
    'commonjs/main.ts': printing('./report'),
    'commonjs/imports.mts': printing('./report.ts'),
    'commonjs/package.json': { type: 'commonjs' },
    'ts/aliased.ts': "import twice from '@/twice.macro';\nconsole.log(twice`of 21`);",
    'samples.js': printingModule,
    'mistake.js': MISTAKE,
    'throws.js': THROWS,
    'throws.ts': THROWS,
    'required.cjs': commonJs,
    'typeless/required.js': commonJs,
    'typeless/package.json': {},
    'typeless/imports.mjs': "import { sorted } from './required.js';\nconsole.log(JSON.stringify(sorted));",
    'main.cts': "const oql = require('oql.macro');\nconsole.log(oql`from n in [1, 2] select n as number`.sum());",
    'requires.cjs': "console.log(JSON.stringify(require('./required.cjs').sorted));",
    'imports.js': "import { sorted } from './required.cjs';\nconsole.log(JSON.stringify(sorted));",
  });
});
afterAll(cleanUp);

describe.each([
  ['esbuild', 'ts/main.ts', (entry) => ['node', 'esbuild.js', entry]],
  ['tsup', 'ts/main.ts', (entry) => ['tsup', '--entry.bundle', entry]],
  ['Bun.build', 'ts/main.ts', (entry) => ['bun', 'bun-build.js', entry]],
  ['Rollup', 'js/main.js', (entry) => ['rollup', '-c', '-i', entry]],
  ['Rolldown', 'ts/main.ts', (entry) => ['rolldown', '-c', '--input', entry]],
])('%s', (name, main, commandFor) => {
  function bundle(entry) {
    project.write({ 'out/bundle.js': '' });
    run(...commandFor(entry));
    return 'out/bundle.js';
  }

  test('bundles the report', () => expect(printedBy('node', bundle(main))).toEqual(REPORT));

  test('fails at a mistake, and says where', () => {
    expect(failureOf(...commandFor('mistake.js'))).toMatch(MISTAKE_MESSAGE);
  });

  test('maps a stack trace to the clause', () => {
    expect(failureOf('node', '--enable-source-maps', bundle('throws.js'))).toMatch(/throws\.js:4:/);
  });

  if (name === 'Rollup') return;
  test('finds a macro behind an alias', () => expect(printedBy('node', bundle('ts/aliased.ts'))).toBe(42));
});

test('Rollup with @rollup/plugin-typescript, which drops the imports that only macro text uses', () => {
  project.write({
    'typed/main.ts': `
      import oql from 'oql.macro';
      import { pipe } from 'pipe.macro';
      import { Price, prices } from './prices';
      const all: Price[] = oql\`from p in prices orderby p select pipe(p, Math.abs)\`.toArray();
      console.log(JSON.stringify(all));`,
    'typed/prices.ts': 'export type Price = number;\nexport const prices = [2, -1];',
    'typed/tsconfig.json': { compilerOptions: { target: 'es2022', module: 'esnext', rootDir: '.', types: [] } },
  });
  run('rollup', '-c', '-i', 'typed/main.ts', '-p', 'typescript={tsconfig:"typed/tsconfig.json"}');
  expect(printedBy('node', 'out/bundle.js')).toEqual([1, 2]);
});

test.each(['rollup', 'rolldown'])('%s expands what another plugin compiles to JavaScript', (command) => {
  project.write({
    'compiled/main.js': printing('./sum.words'),
    'compiled/sum.words': "USE oql from 'oql.macro';\nexport const report = oql`from n in [1, 2] select n`.sum();",
    'compiled/config.js': `
      import config from '../${command}.config.js';
      const words = { name: 'words', transform: (code) => code.replace('USE', 'import') };
      export default { ...config, input: 'compiled/main.js', plugins: [...config.plugins, words] };`,
  });
  run(command, '-c', 'compiled/config.js');
  expect(printedBy('node', 'out/bundle.js')).toBe(3);
});

test('each plugin has a type that its host takes', () => {
  project.write({
    'configs.mts': `
      import forEsbuild from 'oql.macro/esbuild';
      import forRollup from 'oql.macro/rollup';
      export const esbuild: import('esbuild').BuildOptions = { plugins: [forEsbuild()] };
      export const tsup: import('tsup').Options = { esbuildPlugins: [forEsbuild()] };
      export const rollup: import('rollup').RollupOptions = { plugins: [forRollup()] };
      export const rolldown: import('rolldown').RolldownOptions = { plugins: [forRollup()] };`,
  });
  run('tsc', '--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', 'configs.mts');
});

test('esbuild leaves a file that is imported as text', () => {
  project.write({
    'text.js': "import text from './mistake.js' with { type: 'text' };\nconsole.log(JSON.stringify(text));",
  });
  run('node', 'esbuild.js', 'text.js');
  expect(printedBy('node', 'out/bundle.js')).toBe(MISTAKE);
});

test('esbuild expands an entry that is given as text', () => {
  project.write({
    'stdin.js': `
      import { build } from 'esbuild';
      import oql from 'oql.macro/esbuild';
      const contents = "import twice from './twice.macro'; console.log(twice('of 21') as number);";
      await build({ stdin: { contents, loader: 'ts', resolveDir: 'macros' }, outfile: 'out/stdin.js', plugins: [oql()] });`,
  });
  run('node', 'stdin.js');
  expect(printedBy('node', 'out/stdin.js')).toBe(42);
});

test('esbuild fails if an earlier plugin has taken a file with a macro', () => {
  expect(failureOf('node', 'esbuild.js', 'throws.js', 'behind')).toMatch(/Another plugin.*list oql\(\) first/i);
});

function describeRunner(command, { typescript }) {
  test('runs the report', () => {
    for (const main of ['js/main.js', ...typescript])
      expect([main, printedBy(...command, main)]).toEqual([main, REPORT]);
  });

  test('expands CommonJS, required or imported', () => {
    for (const main of ['requires.cjs', 'imports.js', 'typeless/imports.mjs'])
      expect([main, printedBy(...command, main)]).toEqual([main, [1, 2]]);
  });

  if (typescript.length > 0) test('expands a .cts file', () => expect(printedBy(...command, 'main.cts')).toBe(3));

  test('fails at a mistake, and says where', () => {
    expect(failureOf(...command, 'mistake.js')).toMatch(MISTAKE_MESSAGE);
  });

  test("a stack trace has the clause's line", () => {
    expect(failureOf(...command, typescript.length ? 'throws.ts' : 'throws.js')).toMatch(/throws\.[jt]s:4:/);
  });
}

describe('Bun, with the plugin preloaded', () => {
  const bun = ['bun', '--no-install', '--preload', './bun-preload.js'];
  describeRunner(bun, { typescript: ['ts/main.ts'] });
  test('gives the value of every sample', () => expect(printedBy(...bun, 'samples.js')).toEqual(printedValues));
});

describe.each(Object.entries(NODES))('%s', (name, node) => {
  const register = ['--import', 'oql.macro/register'];

  describe('with oql.macro/register', () => {
    describeRunner([node, ...register], { typescript: name === 'Node.js 24' ? ['ts/main.ts'] : [] });

    test('gives the value of every sample', () => {
      expect(printedBy(node, ...register, 'samples.js')).toEqual(printedValues);
    });

    test("prints none of the compiler's frames under a mistake", () => {
      expect(failureOf(node, ...register, 'mistake.js')).not.toMatch(/at .*expansion\//);
    });

    test('serves --require and worker threads too', () => {
      project.write({ 'worker.js': "import { Worker } from 'node:worker_threads';\nnew Worker('./imports.js');" });
      expect(printedBy(node, '--require', 'oql.macro/register', 'js/main.js')).toEqual(REPORT);
      expect(printedBy(node, ...register, 'worker.js')).toEqual([1, 2]);
    });
  });

  describe('with tsx', () => {
    const typescript = ['ts/main.ts', 'commonjs/main.ts', 'commonjs/imports.mts'];
    describeRunner([node, 'node_modules/tsx/dist/cli.mjs', ...register], { typescript });

    test.each([
      ['--import', 'tsx', ...register],
      [...register, '--import', 'tsx'],
    ])('%s %s %s %s', (...flags) => {
      for (const main of typescript) expect([main, printedBy(node, ...flags, main)]).toEqual([main, REPORT]);
    });
  });
});
