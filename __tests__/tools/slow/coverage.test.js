const { cleanUp } = require('../../support/pack.js');
const {
  linesMarked,
  missesOf,
  sources,
  underC8,
  underC8AfterBuild,
  underJest,
  underVitest,
  underVue,
} = require('../support/measure.js');

afterAll(cleanUp);

const COMMONJS = '@babel/plugin-transform-modules-commonjs';
const presets = ['@babel/preset-typescript'];
const OUR_PLUGIN = { presets, plugins: ['oql.macro/babel', COMMONJS] };
// As in Create React App. Istanbul then runs first.
const MACROS_IN_PRESET = { presets: [...presets, './preset.js'] };
const PRESET = { 'preset.js': `module.exports = () => ({ plugins: ['macros', '${COMMONJS}'] });` };
const VITE_PLUGIN = { from: 'oql.macro/vite' };
const BABEL_IN_VITE = { from: '@rolldown/plugin-babel', options: "{ plugins: ['oql.macro/babel'] }" };

const quoted = (name, lines) => lines.map((line) => `${line}: ${sources[name].split('\n')[line - 1].trim()}`);
const marked = (name, mark) => linesMarked(sources[name], mark);

describe.each([
  ['Jest with Istanbul', () => underJest('babel', OUR_PLUGIN)],
  ['Jest with Istanbul and babel-plugin-macros', () => underJest('babel', { presets, plugins: ['macros', COMMONJS] })],
  [
    'Jest with Istanbul, and babel-plugin-macros in a preset',
    () => underJest('babel', MACROS_IN_PRESET, { files: PRESET }),
  ],
  ['Jest with V8', () => underJest('v8', OUR_PLUGIN)],
  ['Vitest with Istanbul', () => underVitest('istanbul', VITE_PLUGIN)],
  ['Vitest with V8', () => underVitest('v8', VITE_PLUGIN)],
  ['Vitest with Istanbul and Babel', () => underVitest('istanbul', BABEL_IN_VITE)],
  ['Vitest with V8 and Babel', () => underVitest('v8', BABEL_IN_VITE)],
  ['c8', underC8],
  ['c8, after a build with OQL_COVERAGE=1', underC8AfterBuild],
])('%s', (title, measure) => {
  let reports;
  beforeAll(() => void ({ reports } = measure()));

  test.each(['partly.js', 'clauses.js', 'optimised.js', 'returns.js'])(
    'names each line of %s that never ran, and no other',
    (name) => {
      const { lines } = missesOf(reports[name]);
      // V8 also names a line that only closes such code.
      expect(quoted(name, lines).filter((line) => /[a-z%]/.test(line))).toEqual(quoted(name, marked(name, 'never')));
    },
  );

  test('reports a clause or a stage that shares its line with code that ran', () => {
    // A report from V8 alone has lines for statements, and blocks for branches.
    const { statements, branches } = missesOf(reports['partly.js']);
    expect([...statements, ...branches]).toEqual(expect.arrayContaining(marked('partly.js', 'in part')));
  });

  test('misses nothing where all that the user wrote has run', () => {
    expect(missesOf(reports['wholly.js'])).toEqual({ lines: [], statements: [], branches: [], functions: [] });
  });

  if (title.startsWith('c8')) return;
  test("reports the user's own branches", () => {
    const inText = title.endsWith('preset') ? [] : marked('branches.ts', 'branch in text');
    expect(missesOf(reports['branches.ts']).branches).toEqual([...inText, ...marked('branches.ts', 'branch')]);
  });

  // To V8, each block that it counts is a branch, the body of a function too.
  if (title.startsWith('Jest with V8')) return;
  test('lists no generated branch or function', () => {
    const { branchMap, fnMap } = reports['wholly.js'];
    expect(Object.values(branchMap)).toEqual([]);
    const lines = quoted(
      'wholly.js',
      Object.values(fnMap).map(({ decl }) => decl.start.line),
    );
    expect(lines.filter((line) => !/=>|function|flow`/.test(line))).toEqual([]);
  });
});

test.each(['istanbul', 'v8'])('Vitest with %s names the lines of a Vue component that never ran', (provider) => {
  const source = `<template><p>{{ large.length }}</p></template>
<script setup>
import oql from 'oql.macro';
const large = oql\`
  from n in [1, 2]
  where n > 2
  select n * 2 // never
\`.toArray();
</script>`;
  expect(missesOf(underVue(provider, source)).lines).toEqual(linesMarked(source, 'never'));
});

test.each([
  ['Jest', () => underJest('v8', OUR_PLUGIN, { collectCoverage: false })],
  ['Vitest', () => underVitest('v8', VITE_PLUGIN, false)],
  ['Vitest with Babel', () => underVitest('v8', BABEL_IN_VITE, false)],
])('without coverage, %s runs the ordinary code', (_, measure) => {
  const { code } = measure();
  expect(code).toContain('o.total > 100');
  expect(code).not.toContain('__covered');
});
