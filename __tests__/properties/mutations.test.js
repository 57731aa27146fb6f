// Whatever the macro text, compiling it ends, in valid code or in a located MacroError.
const { parse } = require('@babel/parser');
const fc = require('fast-check');
const { expand } = require('../support/compile');
const { oneOf, seed } = require('./generate/dice');
const { mutated } = require('./generate/mutations');
const { clauseKinds, makeQuery } = require('./generate/queries');
const { settings, timeLimit } = require('./settings');
const { unlessItHangs } = require('./watchdog');

const writtenQueries = [
  'from x in xs select x',
  'from { id, tags: [tag = 1, ...rest] } in ${h} where /a|b/.test(tag) /* why */ select { id, rest } // done\n',
  'from a in xs join b in ys on b.owner && b.owner.id === a.id && a.n < b.n into bs select [a, bs]',
  'from a in xs left join b in ys on a.id equals b.id anti join c in zs on c == a select b?.name ?? "none"',
  'from x in xs group x.n by [x.a, x.b] into { key: [a, b], items } orderby a desc using cmp, b select items',
  'from x in xs group x by x.k into g where g.count() > 1 select g.sum((o) => o.n) distinct skip 1 take 2',
  'from x in xs let f = function* () { yield x; } select f() into y from z in y select \\`\\${z}!\\`',
  'from x in xs select sum(from y in x.ys where y > this.least select pipe\\`y |> f |> % + x\\`)',
  'from x in xs as Array<Row> let y = f<string, number>(x)! where y satisfies T select <b id={y}>from {x}</b>',
];

const pipelines = [
  'x |> f',
  "'abcd' |> .length |> times(2) |> String",
  '4 => double => (times(10)) => ((n) => n + 1)',
  'url |> await download |> await |> ?.body |> obj.parse(1, ...rest) |> table[name]',
  'x |> (f, (g, h)) |> [trim] |> String::slice(1) |> & |> as Array<number>',
  'x |> f(a, %) |> % % 2 |> new Set(%) |> { ...%, id } |> % ? [%] : (() => %)',
  '${h} |> ${h} |> n => n + 1 |> async ({ a }) => { await a; } |> function (v) { return v; } |> { f ?? g }',
  'x /* why */ |> .replace(/\\|>/g, "|>") // done\n |> \\`\\${%}!\\` |> (yield %)',
  'xs |> (v) => oql\\`from y in v select y\\` |> <b id={%}>text</b> |> f<string>(%)!',
];

const randomQueries = fc
  .record({
    isAsync: fc.constant(false),
    start: seed,
    middle: fc.array(fc.tuple(oneOf(clauseKinds), seed), { maxLength: 3 }),
    end: seed,
  })
  .map((recipe) => makeQuery(recipe, [1, 2]).text.macro);

/** Where a call site may stand. What is allowed in the text differs between them. */
const places = [
  (site) => `async function* f() { return ${site}; }`,
  (site) => `async function* f() { for await (const row of ${site}) use(row); }`,
  (site) => `async function* f() { const rows = ${site}.take(2).toArray(); }`,
  (site) => `function f(a = ${site}) {}`,
  (site) => `class A extends B { #p = ${site}; }`,
  (site) => `const f = () => [...${site}];`,
  (site) => `export default flag && ${site};`,
];

const dialects = { js: [], jsx: ['jsx'], ts: ['typescript'], tsx: ['typescript', 'jsx'] };
const imports =
  "import oql from 'oql.macro'; import { pipe, pipeRes, pipeOpt, pipeMaybe, ignore, flow } from 'pipe.macro';";

function syntaxError(source, extension) {
  try {
    parse(source, { sourceType: 'module', plugins: dialects[extension] });
  } catch (error) {
    return error;
  }
}

function outcomeOf(source, extension) {
  let output;
  try {
    output = unlessItHangs(() => expand(source, { filename: `input.${extension}` }));
  } catch (error) {
    if (error.name !== 'MacroError') throw error;
    const lines = source.split(/\r\n|[\n\r\u2028\u2029]/);
    expect(error.code).toMatch(/^[a-z]+(-[a-z]+)*$/);
    expect(error.message).toContain(`input.${extension}:${error.line}:${error.column}`);
    expect(error.line).toBeGreaterThan(1);
    expect(error.column).toBeGreaterThan(0);
    expect(error.column).toBeLessThanOrEqual(lines[error.line - 1].length + 1);
    return 'refused';
  }
  const error = syntaxError(output, extension);
  if (error) throw new Error(`The output is not valid: ${error.message}\n${output}`);
  return 'compiled';
}

function check(macros, texts, runs) {
  const file = fc
    .tuple(
      oneOf(macros),
      mutated(texts),
      oneOf([false, false, true]),
      oneOf(places),
      oneOf(['tsx', ...Object.keys(dialects)]),
    )
    .map(([macro, text, isString, place, extension]) => {
      const site = isString
        ? `${macro}(${JSON.stringify(text.replace(/\\(`|\$\{)/g, '$1').replaceAll('${h}', 'h'))})`
        : `${macro}\`${text}\``;
      return { source: `${imports}\n${place(site)}\n`, extension };
    })
    // A stray backtick or `${` breaks the file itself, and then no macro is called.
    .filter(({ source, extension }) => !syntaxError(source, extension));
  const tally = { compiled: 0, refused: 0 };
  fc.assert(
    fc.property(file, ({ source, extension }) => void tally[outcomeOf(source, extension)]++),
    settings(runs),
  );
  // Text that the parser always refused would leave the later passes untried.
  expect(tally.compiled).toBeGreaterThan(tally.refused / 20);
}

test(
  'mutated queries',
  () => check(['oql', 'oql', 'oql.async'], fc.oneof(oneOf(writtenQueries), randomQueries), 300),
  timeLimit,
);

test(
  'mutated pipelines',
  () => check(['pipe', 'pipeRes', 'pipeOpt', 'pipeMaybe', 'ignore', 'flow'], oneOf(pipelines), 300),
  timeLimit,
);
