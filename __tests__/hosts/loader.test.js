const fs = require('node:fs');
const path = require('node:path');
const { fixtureRunner, listFixtures, storedSnapshots } = require('../support/fixtures.js');
const { Project, cleanUp, temporaryFolder } = require('../support/pack.js');

const checkout = path.join(__dirname, '../..');
const CHOOSE = fs.readFileSync(path.join(__dirname, 'macros/choose.macro.js'), 'utf8');

afterAll(cleanUp);

/**
 * Runs the loader over `steps` in one process, as a development server would; Jest has a module cache of its own. A step
 * is `{ file, code, map, context, write }`, where `write` holds files to write first.
 */
function load(...steps) {
  const project = new Project(temporaryFolder('loader'));
  fs.mkdirSync(project.path('node_modules'));
  fs.symlinkSync(checkout, project.path('node_modules/oql.macro'));
  return JSON.parse(
    project.run('node', [path.join(__dirname, 'support/run-loader.js')], { input: JSON.stringify(steps) }),
  );
}

const PIPE = "import pipe from 'pipe.macro';";

test('a file without a macro of ours is not parsed, and keeps its source map', () => {
  const map = { version: 3, sources: ['before.js'], names: [], mappings: 'AAAA' };
  const write = { 'node_modules/foreign/macro.js': "throw new Error('Only an SWC plugin can expand this.');" };
  const sources = ['not JavaScript', "say('missing.macro') !!", "import { t } from 'foreign/macro'; !!"];
  expect(load(...sources.map((code) => ({ code, map, write })))).toMatchObject(sources.map((code) => ({ code, map })));
});

test('leaves all but the macros for the next loader', () => {
  const kept = [
    ['a.tsx', 'const view = <b title={title as string} />;'],
    ['a.js', 'const view = <b />;'],
    ['a.ts', 'const n = <number> value;'],
    ['a.ts', "import { Unused } from 'types';"],
    ['a.ts', 'class A { constructor(@Inject() b: B) {} }'],
    ['a.ts', 'export @sealed class A { accessor b = 1; }'],
    ['a.js', "import(/* webpackChunkName: 'b' */'./b');"],
    ['a.js', "import data from './b.json' with { type: 'json' };"],
    ['a.js', "import data from './b.json' assert { type: 'json' };"],
    ['a.ts', "import defer * as later from './b';"],
    ['a.js', "import source module from './b.wasm';"],
    ['a.js', "import.defer('./b'); import.source('./b.wasm');"],
    ['a.js', "export b from './b';"],
    ['a.js', 'const n: ?number = (value: any);'],
    ['a.js', '/* @flow */ type A = {| b: 1 |}; f(<b />);'],
    ['a.ts', '{ using file = open(); }'],
    ['a.ts', "import b = require('./b'); namespace A { export const b = 1; } declare const d: 1;"],
    ['a.ts', "import type { A } from './types'; const A = 1;"],
  ];
  const results = load(...kept.map(([file, code]) => ({ file, code: `'use client'; ${PIPE} ${code} pipe\`f(1)\`;` })));
  const tight = (code) => code.replaceAll(' ', '');
  expect(results.map(({ code, error }) => error ?? tight(code))).toEqual(
    kept.map(([, code]) => tight(`'use client'; ${code} f(1);`)),
  );
});

test.each([{ resourceQuery: '?raw' }, { resourceQuery: '?a=1&url' }, { _module: { type: 'asset/source' } }])(
  'leaves a file that is imported as an asset, by %j',
  (context) => {
    const code = `${PIPE} pipe\`f(1)\`;`;
    expect(load({ code, context }, { code, context: { resourceQuery: '?rawer' } })).toMatchObject([
      { code },
      { code: 'f(1);' },
    ]);
  },
);

test('runs no module that only a comment or a string names', () => {
  const write = { 'side.macro.js': "require('node:fs').writeFileSync('ran.txt', ''); throw new Error('It ran.');" };
  const code = `${PIPE} /* './side.macro' */ pipe\`f("./side.macro")\`;`;
  expect(load({ code, write })).toEqual([
    { code: expect.stringContaining('f("./side.macro")'), map: expect.anything(), watched: [] },
  ]);
});

test('takes a component, or the JavaScript that an earlier loader has made of it', () => {
  const code = `${PIPE} pipe\`f(1)\`;`;
  const sources = [`<script>${code}</script>`, code, "<p>'pipe.macro'"];
  const results = load(...sources.map((code) => ({ file: 'A.vue', code })));
  expect(results.map(({ code }) => code)).toEqual(['<script>f(1);</script>', 'f(1);', sources[2]]);
});

test('every fixture gives its result', async () => {
  const fixtures = listFixtures().filter(({ isError }) => !isError);
  const results = load(...fixtures.map(({ input }) => ({ file: input, code: fs.readFileSync(input, 'utf8') })));
  for (const [index, fixture] of fixtures.entries()) {
    expect(results[index].error).toBeUndefined();
    expect(await fixtureRunner().run(fixture, results[index].code)).toBe(storedSnapshots(fixture)['result.txt']);
  }
});

test('code stays on its line', () => {
  const lines = [
    "import oql from 'oql.macro';",
    '',
    'oql`from x in xs',
    'where x.a',
    'orderby x.b',
    'select x`;',
    'end();',
  ];
  const output = load({ code: lines.join('\n') })[0].code.split('\n');
  // A sort key is also quoted, for its error messages.
  const lineOf = (part) => output.findIndex((line) => line.replace(/".*?"/g, '').includes(part));
  expect(['x.a', 'x.b', 'end()'].map(lineOf)).toEqual([3, 4, 6]);
});

test('its source map leads to the file, or through the map of an earlier loader', () => {
  const code = `${PIPE} pipe\`1 |> f\`;`;
  const map = { version: 3, sources: ['/before.vue'], sourcesContent: ['<script>'], names: [], mappings: 'AAAA' };
  const [direct, chained, asText] = load({ code }, { code, map }, { code, map: JSON.stringify(map) });
  expect(direct.map).toMatchObject({ sources: [expect.stringMatching(/\/input\.js$/)], sourcesContent: [code] });
  expect([chained.map.sources, asText.map.sources]).toEqual([['/before.vue'], ['/before.vue']]);
});

test('a compile error is located', () => {
  const [{ error }] = load({ code: "import oql from 'oql.macro';\noql`from x in xs wheere x select x`;" });
  expect(error).toMatch(/`where`.*\n--> .*input\.js:2:18\n/);
});

describe('toolkit macros', () => {
  const using = (source) => `import choose from '${source}'; choose\`give a unless b otherwise c\`;`;

  test('are found by path and through the aliases of the bundler', () => {
    const write = { 'choose.macro.js': CHOOSE, 'other.macro.cjs': CHOOSE };
    const sources = ['./choose.macro', './choose.macro.js', './other.macro', '@/choose.macro'];
    const results = load(...sources.map((source) => ({ code: using(source), write })));
    expect(results.map(({ code }) => code)).toEqual(sources.map(() => 'b ? c : a;'));
  });

  test('are watched and loaded afresh, with the files that they require', () => {
    const code = using('./choose.macro');
    const [first, broken, mended] = load(
      { code, write: { 'choose.macro.js': "module.exports = require('./inner.js');", 'inner.js': CHOOSE } },
      { code, write: { 'inner.js': CHOOSE.replace('give #', '# give') } },
      { code, write: { 'inner.js': CHOOSE.replace('fallback, value', 'value, fallback') } },
    );
    expect(first).toMatchObject({ code: 'b ? c : a;', watched: ['choose.macro.js', 'inner.js'] });
    expect(broken).toMatchObject({ error: expect.stringContaining('capture'), watched: first.watched });
    expect(mended.code).toBe('b ? a : c;');
  });

  test('an edited ES module is loaded afresh too', () => {
    const source = CHOOSE.replace(/const (.*) = require\((.*)\)/, 'import $1 from $2').replace(
      'module.exports =',
      'export default',
    );
    const code = using('./choose.macro');
    const [first, second] = load(
      { code, write: { 'choose.macro.mjs': source } },
      { code, write: { 'choose.macro.mjs': source.replace('fallback, value', 'value, fallback') } },
    );
    expect([first.code, second.code]).toEqual(['b ? c : a;', 'b ? a : c;']);
  });
});
