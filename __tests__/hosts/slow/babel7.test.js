const { parse } = require('@babel/parser');
const t = require('@babel/types');
const fs = require('node:fs');
const { cleanUp } = require('../../support/pack.js');
const { ES5, PLUGINS, compilerOf, describePresets } = require('../support/presets.js');
const { COMPILER_CODE, MISSING_SET_UP, installProject } = require('../support/projects.js');
const { printedValues, printingModule } = require('../support/samples.js');

jest.setTimeout(600_000);

let project;
let compile;
const read = (name) => fs.readFileSync(project.path(name), 'utf8');

beforeAll(() => {
  project = installProject('__tests__/hosts/projects/babel7');
  compile = compilerOf(project);
});
afterAll(cleanUp);

describePresets(
  () => project,
  [
    ['ES5 in loose mode', { presets: [['@babel/preset-env', { ...ES5, loose: true }]] }],
    [
      'for-of with assumeArray',
      {
        plugins: [
          ['@babel/plugin-transform-for-of', { assumeArray: true }],
          '@babel/plugin-transform-modules-commonjs',
        ],
      },
    ],
  ],
);

describe.each(PLUGINS)('%s', (plugin) => {
  test('preset-env leaves no newer syntax of an expansion behind', () => {
    project.write({ 'input.js': printingModule });
    compile({ plugins: [plugin], presets: [['@babel/preset-env', ES5]] }, 'input.js', 'output.js');
    const newer = new Set();
    t.traverseFast(parse(read('output.js')), ({ type, kind }) => {
      if (/Arrow|ForOf|Pattern|Spread|Template|Optional|Await|Yield|Class/.test(type)) newer.add(type);
      if (kind === 'let' || kind === 'const') newer.add(kind);
    });
    expect([...newer]).toEqual([]);
  });

  test.each([[[]], [['--coverage']]])('Jest with babel-jest %j gives values and stack traces', (flags) => {
    const results = project.run('jest', ['--no-cache', '--json', ...flags], { env: { MACRO_PLUGIN: plugin } });
    expect(JSON.parse(results.slice(results.indexOf('{"')))).toMatchObject({ success: true, numPassedTests: 4 });
  });

  test('a statement with a macro counts as covered when it has run, and only then', () => {
    project.run('jest', ['--no-cache', '--coverage', '--coverageReporters=lcovonly'], {
      env: { MACRO_PLUGIN: plugin },
    });
    const report = read('coverage/lcov.info')
      .split('end_of_record')
      .find((record) => record.includes('orders.ts'));
    const isCovered = Object.fromEntries(Array.from(report.matchAll(/^DA:(\d+),(\d+)/gm), ([, at, n]) => [at, n > 0]));
    expect(isCovered).toMatchObject({ 9: true, 18: true, 25: true, 32: true, 36: false });
  });

  test.each([
    ['paidIds([{ id: 1 }])', 12],
    ['Array.from(lazyAmounts([{ id: 1 }]))', 21],
    ['total({ id: 1 })', 27],
  ])('node --enable-source-maps names the line that threw in %s', (call, line) => {
    const presets = [['@babel/preset-env', { targets: { node: 'current' }, modules: 'commonjs' }], '@babel/typescript'];
    const files = ['src/orders.ts', 'out/orders.js', 'src/prices.ts', 'out/prices.js'];
    project.write({ 'out/main.js': `const { paidIds, lazyAmounts, total } = require('./orders.js'); ${call};` });
    compile({ plugins: [plugin], presets, sourceMaps: 'inline' }, ...files);
    const { stderr } = project.attempt('node', ['--enable-source-maps', 'out/main.js']);
    expect(/^\s+at .*/m.exec(stderr)[0]).toContain(`orders.ts:${line}:`);
  });
});

describe('webpack', () => {
  function bundle(source, rules) {
    project.write({
      'entry.js': source,
      'bundle.js': `
        require('webpack')({ mode: 'production', entry: './entry.js', module: { rules: ${rules} } }, (error, stats) => {
          if (error || stats.hasErrors()) throw error ?? new Error(stats.toString('errors-only'));
        });`,
    });
    project.run('node', ['bundle.js']);
    expect(COMPILER_CODE.exec(read('dist/main.js'))).toBeNull();
    return project.attempt('node', ['dist/main.js']);
  }
  const withLoader = String.raw`[{ test: /\.[cm]?[jt]sx?$/, enforce: 'pre', loader: 'oql.macro/loader' }]`;

  test('oql.macro/loader expands every sample', () => {
    expect(JSON.parse(bundle(printingModule, withLoader).stdout)).toEqual(printedValues);
  });

  test('a CommonJS file and an ES module share one copy of the runtime', () => {
    project.write({ 'old.cjs': "const oql = require('oql.macro'); module.exports = oql`from x in [1] select x`;" });
    const source = `
      import oql from 'oql.macro';
      import old from './old.cjs';
      console.log(old instanceof oql\`from x in [2] select x\`.constructor);`;
    expect(bundle(source, withLoader).stdout).toBe('true\n');
  });

  test.each([
    "import oql from 'oql.macro'; oql`from x in [] select x`;",
    "const { pipeRes } = require('pipe.macro'); pipeRes`1 |> f`;",
    "import choose from './macros/choose.macro'; choose`give 1 unless 2 otherwise 3`;",
  ])('without the loader, a browser bundle names the missing set-up: %s', (source) => {
    expect(bundle(source, '[]').stderr).toMatch(MISSING_SET_UP);
  });
});
