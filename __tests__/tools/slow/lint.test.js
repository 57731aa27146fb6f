// What the configuration adds to a report must be true: the same code, written outside any text, gets it too.
const fs = require('node:fs');
const oql = require('oql.macro/eslint');
const { listFixtures } = require('../../support/fixtures.js');
const { cleanUp } = require('../../support/pack.js');
const { binOf, projectWith } = require('../support/project.js');

afterAll(cleanUp);

const GLOBALS = ['console', 'window', 'globalThis', 'setTimeout', 'alert', 'event'];
const OPTIONS = {
  'no-param-reassign': ['error', { props: true }],
  'no-restricted-globals': ['error', 'event'],
};

/** `«…»` is an expression that may stand in macro text. */
const MODULES = [
  ...[
    'parseInt(s, 10)',
    'Number.parseInt(s, 10)',
    'parseInt(s)',
    'Symbol(s)',
    'RegExp(s, "u")',
    'new RegExp("(?<a>b)", "u")',
    'Object(s)',
    'Object.assign(s, rest)',
    'Object.assign({}, s)',
    'Math.pow(s, 2)',
    'Array(s)',
    'Boolean(s)',
    'String(s)',
    'String.raw(s)',
    'JSON.stringify(s)',
    'Reflect.apply(s, null, rest)',
    'Object.prototype.hasOwnProperty.call(s, "a")',
    'Function.prototype.call.bind(s)',
    'new Promise(s)',
    'Promise.reject(new Error(s))',
    'setTimeout(s, 1)',
    'window.setTimeout(s, 1)',
    'globalThis.parseInt(s, 10)',
    'console.log(s)',
    'alert(s)',
    'eval(s)',
    'window.eval(s)',
    'undefined',
    'event',
    'arguments.length',
    'rest.push(s)',
    '(s = 1)',
    '(s.a = 1)',
  ].map((code) => `export function f(s, ...rest) { return [s, rest, «${code}»]; }`),
  'export function f(s) { const make = RegExp; return «make(s, "u")»; }',
  'export function f(s) { «Object(s)».a = 1; }',
  'import * as all from "all"; export const f = () => «all.f(all)»;',
  'export function f(g) { let n; «n = g()»; return n; }',
  'export function f(g) { let n = 0; while (n < 3) { g(«n++»); } }',
  'export async function f(g) { let n = 0; await g(); return «n += 1»; }',
  'export const walk = [«() => walk»];',
  'export function f() { return «later»; } const later = 1;',
];

const FORMS = {
  query: (code) => `oql\`from row in [0] select ${code}\`.first()`,
  pipeline: (code) => `pipe\`0 |> [%, ${code}]\``,
  string: (code) => `pipe('0 |> [%, ${code}]')`,
};

const IMPORTS = "import { oql, pipe } from 'oql.macro';\n";
const written = (module, form) => IMPORTS + module.replace(/«(.*?)»/g, (_, code) => form(code));

describe.each([
  ['the latest ESLint', require('eslint'), require('eslint/use-at-your-own-risk')],
  ['ESLint 8.39', require('eslint-8'), require('eslint-8/use-at-your-own-risk')],
])('%s with every core rule', (_, { Linter }, { builtinRules }) => {
  const linter = new Linter({ configType: 'flat' });
  const everyRule = (options) => ({
    files: ['**/*.js', '**/*.jsx'],
    languageOptions: {
      globals: Object.fromEntries(GLOBALS.map((name) => [name, 'readonly'])),
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
    rules: { ...Object.fromEntries([...builtinRules.keys()].map((name) => [name, 'error'])), ...options },
  });
  const lint = (source, config, filename = 'input.js') =>
    linter.verify(source, config, { filename }).map(({ ruleId, message }) => `${ruleId}: ${message}`);

  function added(source, options, filename) {
    const without = lint(source, [everyRule(options)], filename);
    return lint(source, [everyRule(options), oql], filename).filter((problem) => !without.includes(problem));
  }

  test.each(MODULES)('adds no false report to %s', (module) => {
    for (const options of [OPTIONS, { 'no-use-before-define': ['error', { variables: false }] }]) {
      const plain = lint(
        written(module, (code) => `(${code})`),
        [everyRule(options)],
      );
      expect(plain.filter((problem) => problem.startsWith('null'))).toEqual([]);
      for (const form of Object.values(FORMS)) {
        expect(added(written(module, form), options).filter((problem) => !plain.includes(problem))).toEqual([]);
      }
    }
  });

  test.each([
    ['console.log(s)', 'no-console'],
    ['event', 'no-restricted-globals'],
    ['s = 1', 'no-param-reassign'],
  ])('still lets %s be reported by %s', (code, rule) => {
    const source = written(`export const f = (s) => «${code}»;`, FORMS.pipeline);
    expect(added(source, OPTIONS)).toContainEqual(expect.stringContaining(`${rule}: `));
  });

  test('sees the names that the text uses', () => {
    const source = written('export const f = (used, unused) => «used»;', FORMS.query);
    const problems = lint(source, [{ rules: { 'no-unused-vars': ['error', { varsIgnorePattern: 'pipe' }] } }, oql]);
    expect(problems).toEqual([expect.stringContaining("'unused'")]);
  });

  test.each([
    'window used(x) into w',
    'window x by used(x) into w',
    'take while used(x)',
    'skip while used(x)',
    'orderby x desc if used',
    'right join y in used on y === x',
    'full join y in [1] on y === used(x)',
  ])('sees the names in `%s`', (clause) => {
    // Were the text not understood, each of its words would count as a use, `x` too.
    const source = `import oql from 'oql.macro';\nexport const f = (used, x) => oql\`from x in [0] ${clause} select x\`;`;
    const problems = lint(source, [{ rules: { 'no-unused-vars': ['error', { args: 'all' }] } }, oql]);
    expect(problems).toEqual([expect.stringContaining("'x'")]);
  });

  test('does not crash on any fixture, right or wrong', () => {
    const inputs = listFixtures().filter(({ input }) => /\.jsx?$/.test(input));
    expect(inputs.length).toBeGreaterThan(50);
    const config = [everyRule(OPTIONS), oql];
    for (const { input } of inputs) expect(() => lint(fs.readFileSync(input, 'utf8'), config, input)).not.toThrow();
  });
});

test('Markdown and JSON that quote a query are left alone', () => {
  const query = "import oql from 'oql.macro';\nconst xs = [1];\noql`from x in xs select x`;";
  const project = projectWith({
    'eslint.config.mjs': `import json from '@eslint/json';
      import markdown from '@eslint/markdown';
      import oql from 'oql.macro/eslint';
      export default [
        ...markdown.configs.recommended,
        { files: ['**/*.json'], language: 'json/json', ...json.configs.recommended },
        oql,
      ];`,
    'page.md': `# Page\n\n\`\`\`js\n${query}\n\`\`\`\n\n### Too deep\n`,
    'sample.json': { query: "import oql from 'oql.macro'; oql('from x in xs select x')" },
  });
  const { stdout, stderr } = project.attempt('node', [binOf('eslint'), '--format=json', 'page.md', 'sample.json']);
  expect(stderr).toBe('');
  const rules = JSON.parse(stdout).map(({ messages }) => messages.map(({ ruleId }) => ruleId));
  expect(rules).toEqual([['markdown/heading-increment'], []]);
});
