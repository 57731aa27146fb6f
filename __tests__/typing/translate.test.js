const { execFileSync } = require('node:child_process');
const fc = require('fast-check');
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { translate } = require('../../dist/typing/translate/index.js');
const { root } = require('../support/compile.js');
const { listFixtures, storedSnapshots } = require('../support/fixtures.js');

const IMPORTS =
  "import oql from 'oql.macro';\nimport pipe, { flow, pipeMaybe, pipeOpt, pipeRes, ignore } from 'pipe.macro';\n";

test('leaves alone a file without our macros', () => {
  expect(translate("import styled from 'styled-components/macro';\nstyled.a`color: red`;", 'a.ts')).toBeUndefined();
  expect(translate("import type { Query } from 'oql.macro';", 'a.ts')).toBeUndefined();
});

test('reports the error of each call site, where a build stops at the first', () => {
  const source = `${IMPORTS}for (const x of oql\`from x in xs\`) pipe\`x |>\`;\noql\`from x in xs select x\`;\noql(text);`;
  const codes = translate(source, 'a.ts')
    .errors()
    .map(({ code }) => code);
  expect(codes).toEqual(['missing-select', 'empty-stage', 'text-not-literal']);
});

test.each(listFixtures().filter(({ isError }) => isError))('finds the error of $name', (fixture) => {
  const source = fs.readFileSync(fixture.input, 'utf8').replace(/^\uFEFF/, '');
  const found = translate(source, fixture.input)
    .errors()
    .map(({ code, start }) => {
      const lines = source.slice(0, start).split('\n');
      return `${code} at ${lines.length}:${lines.at(-1).length + 1}`;
    });
  expect(found).toContain(storedSnapshots(fixture)['error.txt'].split('\n')[0]);
});

test('half-typed text gives a macro error or valid code, and never an error of our making', () => {
  const calls = ['queries.ts', 'clauses.ts', 'conveniences.ts', 'pipelines.ts'].flatMap((name) => {
    const source = fs.readFileSync(path.join(__dirname, 'types', name), 'utf8');
    const { sites } = translate(source, name);
    const outermost = sites.filter((site) => !sites.some(({ start, end }) => start < site.start && site.end < end));
    return outermost.map(({ start, end }) => source.slice(start, end)).filter((call) => /^[^(]*`/.test(call));
  });
  const typed = fc.constantFrom(
    '',
    '',
    '.',
    '?.',
    '(',
    ')',
    '[',
    '{',
    '}',
    ',',
    "'",
    '/',
    '<',
    '%',
    ' x ',
    '|>',
    '=>',
    '::',
    ' await ',
    ' into ',
    '// ',
  );
  const edits = fc.record({
    call: fc.constantFrom(...calls),
    at: fc.nat(),
    length: fc.constantFrom(0, 1, 3, 9, 999),
    typed,
  });

  const property = fc.property(edits, fc.constantFrom('a.ts', 'a.tsx'), ({ call, at, length, typed }, name) => {
    const opening = call.indexOf('`') + 1;
    const start = opening + (at % (call.length - opening));
    const edited = call.slice(0, start) + typed + call.slice(Math.min(start + length, call.length - 1));
    const source = `${IMPORTS}async function f() { return [${edited}]; }`;
    const syntaxErrorsIn = (code) => ts.createSourceFile(name, code, ts.ScriptTarget.Latest).parseDiagnostics;
    fc.pre(syntaxErrorsIn(source).length === 0);

    const translation = translate(source, name);
    const shown = syntaxErrorsIn(translation.virtual.code).filter(({ start, length, code }) =>
      translation.locateError({ start, end: start + length }, code),
    );
    expect(shown.map(({ messageText }) => messageText)).toEqual([]);
    if (translation.virtual.code.includes('.unchecked(')) expect(translation.errors()).not.toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: Number(process.env.RUNS ?? 600) });
});

test('a build that only expands macros loads none of TypeScript, Volar and ESLint', () => {
  const script = `
    const { expand } = require('./__tests__/support/compile.js');
    for (const plugin of ['macros', 'oql.macro/babel']) expand(${JSON.stringify(IMPORTS)} + 'oql("from x in xs select x")', { plugin });
    for (const entry of ['loader', 'next', 'toolkit', 'runtime']) require('oql.macro/' + entry);
    console.log(JSON.stringify(Object.keys(require.cache)));
  `;
  const loaded = JSON.parse(execFileSync(process.execPath, ['-e', script], { cwd: root, encoding: 'utf8' }));
  const names = loaded.map((file) => path.relative(root, file).replaceAll('\\', '/'));
  expect(names).toContain('dist/query/index.js');
  expect(names.filter((name) => /^dist\/typing|node_modules\/(typescript|@volar|eslint)\//.test(name))).toEqual([]);
});
