// The code that a coverage tool gets does what the ordinary code does.
const babel = require('@babel/core');
const { originalPositionFor, TraceMap } = require('@jridgewell/trace-mapping');
const vm = require('node:vm');
const { compile, expand, run } = require('../../support/compile.js');
const { fixtureRunner, listFixtures, storedSnapshots } = require('../../support/fixtures.js');

const IMPORTS = "import { flow, oql, pipe, pipeRes } from 'oql.macro';\n";
const ISTANBUL = [require.resolve('babel-plugin-istanbul'), { exclude: [], extension: false }];
const COMMONJS = '@babel/plugin-transform-modules-commonjs';

describe.each([
  ["Istanbul's plugin", (plugins) => ({ plugins: [...plugins, ISTANBUL] })],
  ['a tool that reads the source map', (plugins) => ({ plugins, caller: { name: 'test', measuresCoverage: true } })],
])('for %s', (_, measured) => {
  const options = measured(['oql.macro/babel', COMMONJS]);
  const measuring = {
    transformSync: (code, given) => babel.transformSync(code, { ...given, ...measured(given.plugins) }),
  };
  const fixtures = listFixtures().filter(({ isError }) => !isError);

  test('each fixture gives its result', async () => {
    let changed = 0;
    for (const fixture of fixtures) {
      const code = fixtureRunner({ babel: measuring }).expand(fixture);
      if (code.includes('__covered(')) changed++;
      const result = await fixtureRunner().run(fixture, code);
      expect([fixture.name, result]).toEqual([fixture.name, storedSnapshots(fixture)['result.txt']]);
    }
    expect(changed).toBeGreaterThan(fixtures.length * 0.9);
  });

  test.each([
    ['pipe`1 |> object.self`', true],
    ['pipe`object |> %?.self()`', true],
    ['pipe`1 |> object?.self`', true],
    ['pipe`1 |> typeof undeclared + %`', 'undefined1'],
    ['pipe`{ a: 1 } |> delete %.a`', true],
    ['pipeRes`1 |> ({ ok: true, value: %, self: object.self })`.self()', false],
    ['oql`from x in [1] let f = () => x select f.name`.first()', 'f'],
    ['oql`from { a = 2 } in [{}] select a`.first()', 2],
    ['(() => { const named = flow`% + 1`; return named.name; })()', 'named'],
    ['[...(function* () { return pipe`1 |> (yield %)`; })()]', [1]],
  ])('%s keeps its meaning', (code, value) => {
    const source = `${IMPORTS}const object = { self() { return this === object; } };\nexport default ${code};`;
    expect(run(source).default).toEqual(value);
    expect(run(source, options).default).toEqual(value);
  });

  test.each([
    'pipeRes`1\n |> String`',
    'pipeRes(1,\n String)',
    'pipe`null\n |> %.missing`',
    'oql`from x in [null]\n select x.missing`.first()',
  ])('the stack trace of %j names its line', (code) => {
    const output = compile(`${IMPORTS}${code};`, { ...options, sourceMaps: 'inline' });
    const map = new TraceMap(atob(output.split('base64,').at(-1)));
    expect.assertions(1);
    try {
      vm.compileFunction(output, ['require'], { filename: 'expanded.js' })(require);
    } catch ({ stack }) {
      const [line, column] = /expanded\.js:(\d+):(\d+)/.exec(stack).slice(1).map(Number);
      expect(originalPositionFor(map, { line, column: column - 1 }).line).toBe(3);
    }
  });
});

test('OQL_COVERAGE=1 prepares a build for coverage', () => {
  const source = `${IMPORTS}export default pipe\`1 |> String\`;`;
  expect(expand(source)).not.toContain('__covered');
  process.env.OQL_COVERAGE = '1';
  try {
    expect(expand(source)).toContain('__covered');
  } finally {
    delete process.env.OQL_COVERAGE;
  }
});
