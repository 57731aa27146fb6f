const fs = require('node:fs');
const path = require('node:path');
const { stripVTControlCharacters } = require('node:util');
const { cleanUp } = require('../../support/pack.js');
const { positionsIn, watch } = require('../support/checker.js');
const { projectWith, writeFolder, marked } = require('../support/project.js');

afterAll(cleanUp);

const PRELUDE = `import oql from 'oql.macro';
import { pipe, pipeRes } from 'pipe.macro';
const xs = [{ id: 1, name: 'a' }];
const double = (n: number) => n * 2;
`;
const MACRO_ERROR = 990001;

/** Each has one error, with this number, at its mark. */
const MISTAKES = [
  [2339, 'oql`from x in xs where x.«age» > 1 select x`'],
  [2304, 'oql`from x in «ys» select x`'],
  [2488, 'oql`from x in «5» select x`'],
  [2488, 'oql`from x in xs from y in «x.id» select y`'],
  [2504, 'oql.async`from x in «5» select x`'],
  [18048, 'oql`from x in xs left join y in xs on y.id === x.id select «y».id`'],
  [18048, 'oql`from x in xs right join y in xs on y.id === x.id select y.id + «x».id`'],
  [18048, 'oql`from x in xs full join y in xs on y.id === x.id select «y».id`'],
  [2339, 'oql`from x in xs window x by x.«age» into w select w`'],
  [2339, 'oql`from x in xs window x into w select w.soFar().«lag»()`'],
  [2339, 'oql`from x in xs take while x.«age» select x`'],
  [2339, 'oql`from x in xs skip while x.«age» select x`'],
  [2304, 'oql`from x in xs orderby x.id desc if «down» select x`'],
  [2322, 'oql`from x in xs orderby x.id using async (a, b) => «a - b» select x`'],
  [2339, 'oql`from x in xs select x.«length»`'],
  [2339, 'oql`from x in xs where x.«length» === 1 select x`'],
  [2304, 'oql`from x in xs select «ys».length`'],
  [18048, 'oql`from x in xs let s = [x.name].at(0) select «s».length`'],
  [2339, 'oql`from x in xs group x by x.id into g select g`.first()?.«length»'],
  [2339, 'oql`from x in xs group x by x.id into g select { g } into row select row.g.«length»`'],
  [2339, 'oql`from x in xs join y in xs on y.id === x.id into g select g`.first()?.«count»()'],
  [2339, 'oql`from x in xs join y in xs on y.id === x.id into g select g.«count»`'],
  [2339, 'oql`from x in xs join y in xs on y.id === x.id into g select g.«items»`'],
  [2339, 'oql`from x in xs join y in xs on y.id === x.id into g select [xs].map((g) => g.«count»())`'],
  [2532, 'oql`from x in xs join y in xs on y === x into g right join z in xs on z === x select «g».count()`'],
  [7053, '«oql»`from x in xs select x`["name"]'],
  [2367, 'oql`from x in xs join y in xs on «y.name equals x.id» select y`'],
  [2345, 'oql`from x in xs take «"3"» select x`'],
  [2345, 'oql`from x in xs orderby x.id using «(a: string) => a.length» select x`'],
  [2322, 'oql<{ id: string }>`from x in xs select { «id»: x.id }`'],
  [2339, 'oql`from x in xs select (from y in xs select y.«age»)`'],
  [2339, 'oql`from x in ${xs.«all»} select x`'],
  [2362, 'oql`from x in xs select «${"a"}» * 2`'],
  [2339, 'oql`from x in xs select x.id`.first()?.«length»'],
  [2339, "oql('from x in xs where x.name !== \\'\\u00e9😀\\' select x.«age»')"],
  [2339, 'oql`from x in xs select pipe\\`x |> .«age»\\``'],
  [2339, 'oql`\r\n\tfrom x in xs\r\n\tselect x.«age»\r\n`'],
  [2345, 'pipe`xs |> .length |> String |> «double»`'],
  [2345, 'pipeRes`1 |> «double»`'],
  [2554, 'pipe`1 |> double(«2»)`'],
  [2339, 'pipe`1 |> [«trim»]`'],
  [MACRO_ERROR, 'oql`from x in xs «wheere» x.age select x`'],
  [MACRO_ERROR, 'oql`from x in xs select x +«*» 2`'],
  [MACRO_ERROR, 'oql`from x in xs group x by x.id into g select «x»`'],
  [MACRO_ERROR, 'oql`from x in xs select double«(»x.id`'],
  [MACRO_ERROR, 'oql`from x in xs select x`.«length»'],
  [MACRO_ERROR, 'oql`from x in xs select x`.filter(Boolean)[«0»]'],
  [MACRO_ERROR, 'oql`from x in xs where (from y in xs select y).«length» > 0 select x`'],
  [MACRO_ERROR, 'oql`from x in xs group x by x.id into g select g[«0»]`'],
  [MACRO_ERROR, 'oql`from x in xs group x by x.id into g where g.«count» > 1 select g`'],
  [MACRO_ERROR, 'oql`from x in xs where («from y in xs select y») select x`'],
  [MACRO_ERROR, 'oql`from x in xs where «y => y > 1» select x`'],
  [MACRO_ERROR, 'oql`from x in xs where «x.id = 2» select x`'],
  [MACRO_ERROR, 'oql`from x in xs where «x.id in [4, 5]» select x`'],
  [MACRO_ERROR, 'oql`from x in xs orderby «"id"» select x`'],
  [MACRO_ERROR, 'oql`from x in xs group x by («x.id», x.name)`'],
  [MACRO_ERROR, 'oql`from x in xs select ${«x».id}`'],
  [MACRO_ERROR, 'oql`from x in xs orderby x.id desc if «x».name select x`'],
  [MACRO_ERROR, 'pipe`1 |> «2»`'],
  [MACRO_ERROR, 'pipe`1 |> «pipe("2 |> double")»`'],
  [MACRO_ERROR, '() => pipe`1 |> «await» double`'],
  [MACRO_ERROR, '[«oql»]'],
];

const OTHER_FILES = {
  'marked.ts': '\uFEFFimport oql from "oql.macro"; oql`from x in [1] select x.«age»`;',
  'script.mts': '#!/usr/bin/env node\nimport oql from "oql.macro";\noql`from x in [1] select x.«age»`;',
  'common.cjs': 'const { oql: q } = require("oql.macro");\nexports.rows = q`from x in [1] select x.«age»`;',
  'module.mjs': 'import pipe from "pipe.macro";\nexport const n = pipe`JSON.parse("1") |> as number |> .«age»`;',
  'view.tsx': `import oql from 'oql.macro';
    declare global { namespace JSX { interface IntrinsicElements { li: {} } } }
    export const items = oql\`from x in [1] select <li>{x.«age»}</li>\`;`,
};

describe.each(['5.9', '6', '7'])('oql-check on TypeScript %s', (version) => {
  let project;
  beforeAll(() => {
    project = projectWith(version);
  });
  const outcome = ({ status, stdout, stderr }) => ({ status, stdout, stderr });
  const check = (...args) => outcome(project.attempt('oql-check', args));
  const tsc = (...args) => outcome(project.attempt('node', ['node_modules/typescript/bin/tsc', '--noEmit', ...args]));

  test.each([
    ['ES modules', 'module', {}],
    ['CommonJS', 'commonjs', {}],
    ['a bundler', 'module', { module: 'preserve', verbatimModuleSyntax: true }],
  ])('infers exact types in a project for %s', (_, type, options) => {
    const folder = path.join(__dirname, '../types');
    const files = fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]);
    const { 'tsconfig.json': base, ...sources } = Object.fromEntries(files);
    const config = { compilerOptions: { ...JSON.parse(base).compilerOptions, ...options } };
    writeFolder('types', { ...sources, 'tsconfig.json': config, 'package.json': { type } });
    expect(check('-p', 'types')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('reports each mistake once, at its token', () => {
    const cases = [
      ...MISTAKES.map(([code, source], index) => [`case${index}.ts`, `${PRELUDE}${source};\n`, code]),
      ...Object.entries(OTHER_FILES).map(([name, source]) => [name, source, 2339]),
    ].map(([name, source, code]) => ({ name, code, ...marked(source) }));
    const files = Object.fromEntries(cases.map(({ name, text }) => [name, text]));
    writeFolder('mistakes', files, { checkJs: true, jsx: 'preserve' });

    const { status, stdout } = check('-p', 'mistakes');
    const expected = cases.map(({ name, code, marks: [{ line, offset }] }) => `${name} ${line} ${offset} ${code}`);
    expect(positionsIn(stdout)).toEqual(expected.sort());
    expect(stdout).toMatch(/Did you mean `where`\?.*\[unexpected-word\]/);
    expect(stdout).not.toContain('__oql');
    expect(status).toBe(2);
    expect(fs.readdirSync(project.path('mistakes'))).toHaveLength(cases.length + 1);
  });

  test('gives the output and exit code of tsc for errors outside the text', () => {
    const query = 'export const rows = oql`\n  from x in [1]\n  select x\n`;\n';
    const start = `import oql from 'oql.macro';\n${query}`;
    const a = `${start}export const row: { id: string } = { id: 1 };`;
    writeFolder('same', { 'a.ts': a, 'b.ts': 'export const n: string = 1;\n' });
    writeFolder('broken', { 'a.ts': `${a}\nrows.;` });
    writeFolder(
      'declared',
      { 'a.ts': `${start}export const Hidden = class { private id = 1 };` },
      { declaration: true },
    );
    const calls = [
      ['-p', 'same'],
      ['-p', 'same/tsconfig.json', '--pretty'],
      ['-p', 'broken', '--pretty'],
    ];
    for (const args of [...calls, ['-p', 'declared'], ['-p', 'nowhere'], ['--nonsense'], ['--version']]) {
      expect(check(...args)).toEqual(tsc(...args));
    }
  });

  test('underlines the token in the text with --pretty', () => {
    writeFolder('pretty', { 'a.ts': `${PRELUDE}oql\`from x in xs wheere x select x\`;` });
    const output = stripVTControlCharacters(check('-p', 'pretty', '--pretty').stdout);
    expect(output).toContain('5 oql`from x in xs wheere x select x`;\n                   ~~~~~~\n');
    expect(output).toContain('Found 1 error in pretty/a.ts:5');
  });

  const rows = (value) => `import oql from 'oql.macro';\nexport const rows = oql\`from x in [1] select ${value}\`;\n`;
  const user = "import { rows } from './rows.js';\nexport const all: number[] = rows.toArray();\n";

  test('carries types to other files, and is not fooled by the build info of --incremental', () => {
    writeFolder('cached', { 'rows.ts': rows('String(x)'), 'user.ts': user }, { incremental: true });
    expect(tsc('-p', 'cached').status).toBe(0);
    expect(positionsIn(check('-p', 'cached').stdout)).toEqual(['user.ts 2 14 2322']);
    project.write({ 'cached/rows.ts': rows('x y') });
    const afterEdit = check('-p', 'cached').stdout;
    expect(positionsIn(afterEdit)).toEqual([`rows.ts 2 48 ${MACRO_ERROR}`]);
    expect(check('-p', 'cached').stdout).toBe(afterEdit);
  });

  if (version === '7') {
    test('refuses --watch', () => {
      expect(check('--watch')).toEqual({
        status: 1,
        stdout: '',
        stderr: expect.stringContaining('TypeScript 5.9 or 6'),
      });
    });
    return;
  }

  test('follows edits with --watch', async () => {
    writeFolder('watched', { 'rows.ts': rows('x'), 'user.ts': user });
    const { nextRound, stop } = watch(project, ['-p', 'watched']);
    try {
      expect(await nextRound()).toEqual([]);
      project.write({ 'watched/rows.ts': rows('String(x)') });
      expect(await nextRound()).toEqual(['user.ts 2 14 2322']);
      project.write({ 'watched/rows.ts': rows('x y') });
      expect(await nextRound()).toEqual([`rows.ts 2 48 ${MACRO_ERROR}`]);
    } finally {
      await stop();
    }
  });
});

test('the methods have their exact types on TypeScript 4.9, without skipLibCheck', () => {
  const project = projectWith('4.9');
  const read = (name) => [name, fs.readFileSync(path.join(__dirname, '../types', name), 'utf8')];
  writeFolder('old', Object.fromEntries(['methods.ts', 'exact.ts'].map(read)), { skipLibCheck: false });
  const checked = project.attempt('node', ['node_modules/typescript/bin/tsc', '--noEmit', '-p', 'old']);
  expect(checked).toMatchObject({ status: 0, stdout: '' });
});

test('says what to install when TypeScript is missing or too old', () => {
  const project = projectWith('4.9');
  expect(project.attempt('oql-check', ['--build'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^oql-check: TypeScript 4\.9\.\d+ is not supported\. Install 5\.9, 6, or 7\.1/),
  });
  project.write({ 'node_modules/typescript/package.json': { name: 'typescript', version: '5.4.5' } });
  expect(project.attempt('oql-check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('5.4.5 is not supported'),
  });
  fs.rmSync(project.path('node_modules/typescript'), { recursive: true });
  expect(project.attempt('oql-check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is not installed'),
  });
  expect(project.run('oql-check', ['--help'])).toContain('Usage: oql-check');
});
