const { evaluate, errorOf } = require('./support.js');

// Each error begins at the «.
test.each([
  ['«select x', 'missing-from', /from x in source/],
  ['«select x from xs', 'missing-from', /from x in source/],
  ['from x in xs select distinct «x', 'unexpected-word', /select value distinct/],
  ['from x in xs select from «y in x select y', 'unexpected-word', /parentheses/],
  ['from x in xs select f(1, from «y in x select y)', 'invalid-expression', /parentheses/],
  ['from x in xs select f(from y in x select y«, 1)', 'unexpected-comma', /parentheses/],
  ['from x in xs orderby x «dsc select x', 'unexpected-word', /mean `desc`/],
  ['from x in xs orderby x using f «desc select x', 'unexpected-word', /direction before/],
  ['from x in xs let y == 1 «select y', 'unexpected-word', /single `=`/],
  ['from x in xs «where x', 'missing-select', /select value/],
  ['from x in xs «select x into y', 'missing-select', /select value/],
  ['from x in xs select («from y in x)', 'missing-select', /select value/],
  ['from x in xs select x «orderby x', 'clause-after-end', /into/],
  ['from x in xs group x by x «distinct by x', 'clause-after-end', /`distinct by` cannot follow the `group`/],
  ['from x in xs «distinct select x', 'distinct-without-key', /distinct by key/],
  ['from x in xs select x.a«, x.b', 'unexpected-comma', /\{ a, b \}/],
  ['from x in xs group x by x.a«, x.b', 'unexpected-comma', /\[a, b\]/],
  ['from x in xs «wheere x select x', 'unexpected-word', /mean `where`/],
  ['from x in xs «order by x select x', 'unexpected-word', /mean `orderby`/],
  ['from x in xs select x «limit 3', 'unexpected-word', /mean `take`/],
  ['«FROM x in xs select x', 'unexpected-word', /mean `from`/],
  ['from x in xs select («FROM y in x select y)', 'unexpected-word', /mean `from`/],
  ['from x «of xs select x', 'unexpected-word', /mean `in`/],
  ['from x in xs left join y in ys on x === y into «g select g', 'into-on-special-join', /Remove `left`/],
  ['from x in xs left join «{ id } in ys on x === id select x', 'left-join-pattern', /Give it a name/],
  ['from x in xs join y in ys on «x < y select x', 'join-without-key', /from … in source where/],
  ['from x in xs join y in ys on «y.id === 3 select x', 'join-without-key', /where/],
  ['from x in xs join y in ys on «x === y || x.a === y.a select x', 'join-without-key', /where/],
  ['from x in xs join { id: «x } in ys on x === x select x', 'join-shadows', /another name/],
  ['from x in xs join y in «x.ys on x === y select x', 'argument-uses-row', /from … in source where/],
  ['from x in xs join { id = «x } in ys on x === id select x', 'argument-uses-row', /pattern of a join/],
  ['from x in xs take «x select x', 'argument-uses-row', /count of `take`/],
  ['from x in xs orderby x using (a, b) => «x select x', 'argument-uses-row', /comparator/],
  ['from x in xs group x by x into g select «x', 'out-of-scope', /`group … into` on line 2/],
  ['from x in xs select x into y select (from z in y select «x)', 'out-of-scope', /`select … into`/],
  ['from x in xs join y in ys on x === y into g select «y', 'out-of-scope', /`join … into`/],
  ['from x in xs anti join y in ys on x === y select «y', 'out-of-scope', /`anti join`/],
  ['from x in xs where «x = 1 select x', 'range-variable-assigned', /===/],
  ['from x in xs select () => «x++', 'range-variable-assigned', /constant/],
  ['from x in xs select «await x', 'await-in-query', /oql\.async/],
  ['from { a = «await 1 } in xs select a', 'await-in-query', /oql\.async/],
  ['from x in xs select (from y in x where «await y select y)', 'await-in-query', /subquery is synchronous/],
  ['from x in xs select «yield x', 'yield-in-query', /hole/],
])('%s', (marked, code, mend) => {
  const line = `async function* f() { oql\`${marked}\`; }`;
  const error = errorOf(line.replace('«', ''));
  expect(error).toMatchObject({ name: 'MacroError', code, line: 2, column: line.indexOf('«') + 1 });
  expect(error.reason).toMatch(mend);
});

test('an argument may await and yield, since it is evaluated where the query stands', async () => {
  const run = evaluate('async function* () { return [...oql`from x in await [1, 2] take (yield) select x`]; }')();
  await run.next();
  expect((await run.next(1)).value).toEqual([1]);
});
