const js = require('@eslint/js');
const { ESLint } = require('eslint');
const reactHooks = require('eslint-plugin-react-hooks');
const oql = require('oql.macro/eslint');
const path = require('node:path');
const typescript = require('typescript-eslint');

const cwd = path.join(__dirname, '../../..');
const IMPORTS = `import oql from 'oql.macro';
import pipe from 'pipe.macro';
export const macros = [oql('from x in [] select x'), pipe('1')];
`;

const base = [
  js.configs.recommended,
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  {
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/exhaustive-deps': 'error', 'prefer-const': 'error' },
  },
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ['**/*.tsx'] })),
  { files: ['**/*.tsx'], rules: { '@typescript-eslint/consistent-type-imports': 'error' } },
];

/** Gives `rule: message` for each problem. */
async function lint(source, filePath, config = [...base, oql]) {
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: config });
  const [{ messages }] = await eslint.lintText(IMPORTS + source, { filePath });
  return messages.map(({ ruleId, message }) => `${ruleId}: ${message}`);
}

describe.each([
  ['view.jsx', 'no-unused-vars'],
  ['view.tsx', '@typescript-eslint/no-unused-vars'],
])('in %s', (file, rule) => {
  const unused = (...names) => names.map((name) => expect.stringContaining(`${rule}: '${name}'`));

  test('the text counts only with the config', async () => {
    const source =
      "import { rows } from './data.js';\nexport const f = (least) => oql`from r in rows where r > least select r`;";
    expect(await lint(source, file)).toEqual([]);
    expect(await lint(source, file, base)).toEqual(unused('rows', 'least'));
  });

  test.each([
    ['oql`from x in a select { b }`', []],
    ["oql('from x in a select b')", []],
    ['oql`from x in a select <b.Row />`', []],
    ['oql`from x in [] select (from y in a select pipe\\`y |> b\\`)`', []],
    ['oql`from x in ${[1].map((c) => pipe`a |> b(c)`)} select x`', []],
    ['pipe`a |> b::name`', []],
    ['oql`from x in a wheere b. select`', []],
    ['oql`from x in a select x.b`', ['b']],
    ['oql`from x in a select { b: "b" } // b`', ['b']],
    ['oql`from b in a select b`', ['b']],
    ['oql`from b in a select b into c select b`', []],
    ['oql`from x in [] window a by b into w select w`', []],
    ['oql`from x in a window x into b select b`', ['b']],
    ['oql`from x in a window b into b select b`', []],
    ['oql`from x in [] take while a skip while b select x`', []],
    ['oql`from x in a orderby x desc if b select x`', []],
    ['oql`from b in a right join x in a on x === b select b`', ['b']],
    ['oql`from x in a full join y in b on x === y select x`', []],
    ['oql`from x in a full join b in a on x === b select b`', ['b']],
    ['pipe`a |> b => b`', ['b']],
    ['pipe`a |> [b]`', ['b']],
    ['((oql) => oql`from x in a select b`)(String.raw)', ['a', 'b']],
  ])('%s leaves %j unused', async (code, names) => {
    expect(await lint(`const a = [], b = [];\nexport default ${code};`, file)).toEqual(unused(...names));
  });

  test('the text of a toolkit macro counts, and its keywords do not', async () => {
    const source = `import choose from './fixtures/toolkit/choose.macro.js';
      const a = 1, b = 2, unless = 3;
      export default choose\`give a unless b otherwise 0\`;`;
    expect(await lint(source, file)).toEqual(unused('unless'));
  });

  test('assignments in the text, and before it, count', async () => {
    const source = `export function f(rows) {
      let seen = 0, least = 1;
      const found = oql\`from r in rows where r > least select seen++\`.toArray();
      least = 2;
      return [found, seen, least];
    }`;
    expect(await lint(source, file)).toEqual([]);
  });

  const component = (code, dependencies) => `import { useMemo, useRef } from 'react';
    export function View({ rows, filter, format }) {
      const ref = useRef(format);
      const keep = (row) => pipe\`row |> filter.test\`;
      return [ref, rows, keep, useMemo(() => ${code}, [${dependencies}])];
    }`;

  test.each([
    ['oql`from r in rows where r.id === filter.id select r`', 'rows, filter.id', undefined],
    ['oql`from r in rows where r.id === filter?.id select ref.current`', 'rows, filter?.id', undefined],
    ['oql`from filter in rows select filter.id`', 'rows', undefined],
    ['oql`from r in rows where r.id === filter.id select r`', 'rows', "a missing dependency: 'filter.id'"],
    ['oql`from r in rows where filter.name.includes(r) select r`', 'rows', "a missing dependency: 'filter.name'"],
    ['oql`from r in rows orderby r desc if filter.down select r`', 'rows', "a missing dependency: 'filter.down'"],
    ['oql`from r in [1] where rows.length select rows.length`', 'rows.length', undefined],
    ['pipe`rows |> format`', '', "missing dependencies: 'format' and 'rows'"],
    ['pipe`1 |> keep`', '', "a missing dependency: 'keep'"],
    ['pipe`rows |> .length`', 'rows, format', "an unnecessary dependency: 'format'"],
  ])('exhaustive-deps on %s with [%s]', async (code, dependencies, problem) => {
    expect(await lint(component(code, dependencies), file)).toEqual(problem ? [expect.stringContaining(problem)] : []);
  });
});

test('types in the text count as types, and values as values', async () => {
  const source = `import type { Row, Other } from './types.js';
    import { Money } from './money.js';
    export const f = (rows: Money[]) => oql\`from r in rows select pipe\\\`new Money(r as Row) |> as Other\\\`\`;`;
  expect(await lint(source, 'view.tsx')).toEqual([]);
});
