const { withOql } = require('oql.macro/next');
const { version } = require('oql.macro/package.json');

const loader = { loader: require.resolve('oql.macro/loader'), options: { version } };
const ourRule = (config) => Object.values(config.turbopack.rules)[0][0];

test("keeps the user's settings, and leaves their object as it was", () => {
  const svg = { loaders: ['svg-loader'] };
  const given = { basePath: '/app', turbopack: { root: '/repo', rules: { '*.svg': svg } } };
  const before = JSON.stringify(given);
  expect(withOql(given)).toMatchObject({ basePath: '/app', turbopack: { root: '/repo', rules: { '*.svg': svg } } });
  expect(JSON.stringify(given)).toBe(before);
});

test.each([[{ loaders: ['theirs'] }], [['theirs']]])("runs before the user's rule %j for the same glob", (theirs) => {
  const [glob] = Object.keys(withOql().turbopack.rules);
  const { rules } = withOql({ turbopack: { rules: { [glob]: theirs } } }).turbopack;
  expect(rules[glob]).toEqual([expect.objectContaining({ loaders: [loader] }), ...[theirs].flat()]);
});

test("adds its webpack rule to what the user's function gives", () => {
  const webpack = (config, { isServer }) => ({ ...config, isServer, module: { rules: ['theirs'] } });
  expect(withOql({ webpack }).webpack({ mode: 'none' }, { isServer: true })).toEqual({
    mode: 'none',
    isServer: true,
    module: { rules: ['theirs', expect.objectContaining({ enforce: 'pre', ...loader })] },
  });
});

test.each([
  ['a function', () => withOql((phase) => ({ phase }))('build')],
  ['an async function', () => withOql(async (phase) => ({ phase }))('build')],
  ['a promise', () => withOql(Promise.resolve({ phase: 'build' }))],
])('takes %s', async (_, configure) => {
  const config = await configure();
  expect([config.phase, ourRule(config).loaders]).toEqual(['build', [loader]]);
});

test.each([
  ["import oql from 'oql.macro';", true],
  ['import {\n  pipe,\n} from /* why not */ "pipe.macro"', true],
  ["const choose = require('./choose.macro.js');", true],
  ["import choose from 'some-package/macro';", true],
  ["import { ok } from 'pipe.macro/runtime';", false],
  ['// This file uses no macro.', false],
])('Turbopack sends %j to the loader: %s', (source, isSent) => {
  expect(ourRule(withOql()).condition.content.test(source)).toBe(isSent);
});

test('replaces the type check only on request', () => {
  const given = { typescript: { tsconfigPath: 'other.json' }, compiler: { removeConsole: true } };
  expect(withOql(given)).toMatchObject(given);
  expect(withOql(given).typescript.ignoreBuildErrors).toBeUndefined();
  expect(withOql(() => given, { typeCheck: true })()).toMatchObject({
    typescript: { tsconfigPath: 'other.json', ignoreBuildErrors: true },
    compiler: { removeConsole: true, runAfterProductionCompile: expect.any(Function) },
  });
});

test('refuses what is no configuration, and a misspelt option', () => {
  expect(() => withOql('next.config.js')).toThrow('withOql takes a Next.js configuration');
  expect(() => withOql({}, { typecheck: true })).toThrow("no option 'typecheck'. Its only option is 'typeCheck'.");
});
