const { buildSync, transformSync } = require('esbuild');
const { expand, root, run } = require('../support/compile.js');
const { inEachLanguage } = require('./languages.js');

const IMPORTS = "import { oql, pipe, pipeRes } from 'oql.macro';\n";
const flat = (source, options) => expand(source, options).replace(/\s+/g, '');

inEachLanguage(({ moduleOf, resultOf }) => {
  test.each([
    ['import(/* webpackChunkName: "chart" */ "./chart.js")', 'import(/*webpackChunkName:"chart"*/"./chart.js")'],
    ['import(/* @vite-ignore */ url)', 'import(/*@vite-ignore*/url)'],
    ['import(// webpackIgnore: true\n url)', 'import(/*webpackIgnore:true*/url)'],
    ['import(/* @vite-ignore */ ‹url›)', 'import(/*@vite-ignore*/_hole)'],
    ['/*#__PURE__*/ make(1)', '/*#__PURE__*/make(1)'],
    ['[/* @__PURE__ */ new Map()]', '[/*@__PURE__*/newMap()]'],
    ['a ? b : /* istanbul ignore next */ c', 'a?b:/*istanbulignorenext*/c'],
    ['f(/* nothing */)', 'f(/*nothing*/)'],
    ['f(a) // why\n', 'f(a)/*why*/'],
  ])('%j keeps its comment', (code, kept) => {
    const output = flat(moduleOf(`export default «${code}»;`));
    expect(output).toContain(kept);
    expect(output.match(/\/\*/g)).toHaveLength(1);
  });

  test.each(['// a */ b\n 1', '/* a\n b */ 1', '1 /* a\n b */\n', '(// a\n 1 // b\n)', '(() => /* a\n */ 1)()'])(
    'the comments of %j change no value',
    (code) => expect(resultOf(`return «${code}»;`)).toBe(1),
  );
});

test.each([
  ['pipe`u |> import(/* webpackIgnore: true */ %)`', 'import(/*webpackIgnore:true*/_value)'],
  ["pipe('u |> import(/* webpackIgnore: true */ %)')", 'import(/*webpackIgnore:true*/_value)'],
  ['pipe`u |> (v => import(/* webpackIgnore: true */ v))`', 'import(/*webpackIgnore:true*/_v)'],
  ['pipe(u, v => import(/* webpackIgnore: true */ v))', 'import(/*webpackIgnore:true*/_v)'],
  ['pipe`u |> /*#__PURE__*/ make`', '/*#__PURE__*/make(_value)'],
  ['pipe`u |> /*#__PURE__*/ make(1)`', '/*#__PURE__*/make(_value,1)'],
  ['pipe`u |> /*#__PURE__*/ (make(1))`', '/*#__PURE__*/make(_value,1)'],
  ['pipe`u\n // why\n |> make(1)`', '/*why*/make(_value,1)'],
  ['oql`from x in xs\n // why\n select f(x)`', '/*why*/f(x)'],
  ['oql`from x in xs select pipe\\`x |> f(/* inner */ 1)\\``', '/*inner*/1'],
  ['oql`from x in xs select (from y in x select /* inner */ f(y))`', '/*inner*/f(y)'],
  ['oql.async`from x in xs select await import(/* @vite-ignore */ x)`', 'import(/*@vite-ignore*/x)'],
])('%j keeps its comment', (code, kept) => {
  const output = flat(`${IMPORTS}export default ${code};`);
  expect(output).toContain(kept);
  expect(output.match(/\/\*/g)).toHaveLength(1);
});

test('a bundler drops a call that is marked pure, and no other', () => {
  const source = `${IMPORTS}pipe\`1 |> kept |> /*#__PURE__*/ dropped\`;`;
  expect(transformSync(expand(source), { minify: true }).code.match(/kept|dropped/g)).toEqual(['kept']);
});

test('a bundler reads the comment of an import', () => {
  const contents = expand(`${IMPORTS}export default (u) => pipe\`u |> import(/* webpackIgnore: true */ %)\`;`);
  const [{ text }] = buildSync({ stdin: { contents, resolveDir: root }, bundle: true, write: false }).outputFiles;
  expect(text).toMatch(/import\(\s*\/\* webpackIgnore: true \*\//);
});

test('comments keep the code after a call site on its lines', () => {
  const source = `${IMPORTS}export default oql\`
    from x in [1] // the source
    // a filter
    where x > 0 // kept
    select x // the row\`.toArray();
  marker();`;
  expect(expand(source, { retainLines: true }).split('\n')[6]).toContain('marker()');
  expect(run(source, { globals: { marker() {} } }).default).toEqual([1]);
});
