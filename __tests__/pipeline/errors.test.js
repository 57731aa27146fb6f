const { errorIn, expansionOf } = require('./support.js');

/** `«` and `»` mark what the error must underline. */
function expectError(marked, code, mend) {
  const error = errorIn(marked.replace(/[«»]/g, ''));
  const { name, line, column, start, end } = error;
  expect({ name, code: error.code, line, column, length: end - start }).toEqual({
    name: 'MacroError',
    code,
    line: 2,
    column: marked.indexOf('«') + 1,
    length: marked.indexOf('»') - marked.indexOf('«') - 1,
  });
  expect(error.reason).toContain(mend);
}

test.each([
  ['42', '`() => 42`'],
  ["'text'", "`() => 'text'`"],
  ['null', '`() => null`'],
  ['+ 1', '`% + 1`'],
  ['instanceof Date', '`% instanceof Date`'],
  ['!isEmpty', '`!isEmpty(%)`'],
  ['typeof', '`typeof %`'],
  ['new Set', '`new Set(%)`'],
  ['new Map()', '`new Map(%)`'],
  ['new a.Point(1, 2)', '`new a.Point(%, 1, 2)`'],
  ['[0]', '`%[0]`'],
  ["['a']", "`%['a']`"],
  ['[f, g]', '`(f, g)`'],
  ['[slice](1)', '`.slice(1)`'],
  ['{ id: 1 }', '`{ ...%, id: 1 }`'],
  ['{ f(%) }', 'Remove them: `f(%)`'],
  ['a ? f : g', '`{ a ? f : g }`'],
  ['f ?? g', '`{ f ?? g }`'],
  ['f g', 'If `f` ends a stage, put `|>` after it'],
  ['f | g', 'put `|>` after it'],
  ['n + 1', 'Write `%` where the value goes'],
  ['&f', 'Write `f`'],
  ['=> f', 'one kind of separator'],
  ['[]', '`(f, g)`'],
  ['...rest', '`f(...%)`'],
  ['String::', '`Type::name`'],
  ['::trim', '`Type::name`'],
  ['String::trim().length', '`Type::name`'],
  ["import('a')", 'Write `%`'],
  ['class {}', 'Write `%`'],
  ['flow\\`f\\`', 'put it in braces'],
  ["flow('f')", 'put it in braces'],
])('`%s` is not a stage', (stage, mend) => {
  expectError(`pipe\`x |> f |> «${stage}» |> g\``, 'invalid-stage', mend);
});

test.each([
  ['pipe`n => «n + 1»`', 'invalid-stage', 'put an arrow function in parentheses'],
  ['pipe`x |> (f, («1», g))`', 'invalid-stage', 'not a function'],
  ['pipe`x |> await «1»`', 'invalid-stage', 'not a function'],
  ['pipe(x, f, «42»)', 'invalid-stage', 'is a function'],
  ["pipe(x, «'f |> g'»)", 'invalid-stage', 'The text form'],
  ['pipe`«|>» f`', 'missing-head', '`flow`'],
  ['pipe`« »`', 'missing-head', '`flow`'],
  ['«pipe()»', 'missing-head', '`flow`'],
  ['pipeRes`«x»`', 'missing-stage', 'Add one'],
  ['pipeOpt`«x |> & |> as T»`', 'missing-stage', 'Add one'],
  ['pipeRes`«x |> await»`', 'missing-stage', 'Add one'],
  ['«pipeOpt(x)»', 'missing-stage', 'Add one'],
  ['pipe`x |> f «|>»`', 'empty-stage', 'remove the `|>`'],
  ['pipe`x «|>» |> f`', 'empty-stage', 'remove the `|>`'],
  ['pipe`x «=>»`', 'empty-stage', 'remove the `=>`'],
  ['flow`«|>» f`', 'empty-stage', 'remove the `|>`'],
  ['pipe`x |> (f,«,» g)`', 'empty-stage', 'remove the `,`'],
  ['pipe`x |> «()»`', 'empty-stage', 'remove the `()`'],
  ['pipe(x, «[f, , g]»)', 'empty-stage', 'remove the `,`'],
  ['pipe`x |> f«,» g`', 'comma-in-pipeline', '`(f, g)`'],
  ['pipe`a«,» b |> f`', 'comma-in-pipeline', '`[a, b] |> …`'],
  ['pipe`x |> f(y «|>» g)`', 'pipe-in-brackets', 'tuple'],
  ['pipe`(x «|>» g)`', 'pipe-in-brackets', 'tuple'],
  ['pipe`x |> n => n + «%»`', 'topic-in-arrow', 'parentheses'],
  ['pipe`x |> (f, n => «%»)`', 'topic-in-arrow', 'parentheses'],
  ['pipe`«%» |> f`', 'misplaced-topic', 'topic'],
  ["pipe`x |> f(pipe('«%» |> g'))`", 'misplaced-topic', 'nested macro'],
  ["pipe`x |> pipe('«%» |> g')`", 'misplaced-topic', 'nested macro'],
  ['pipe`x |> «%» = 1`', 'misplaced-topic', 'topic'],
  ['pipe`x |> as «T + 1»`', 'invalid-stage-type', 'one type'],
  ['pipe`x |> as «T f»`', 'invalid-stage-type', '`|>`'],
  ['pipe`x |> as «${T}»`', 'hole-as-syntax', 'value'],
  ['pipe`x |> .«${name}»`', 'hole-as-syntax', 'row[${name}]'],
  ['pipe`x |> % «+»`', 'invalid-expression', 'not complete'],
  ['pipe`x |> f«(»`', 'unterminated', '`)`'],
  ['() => pipe`x |> «await» f`', 'await-not-allowed', '`async`'],
  ['() => pipe`x |> f |> «await»`', 'await-not-allowed', '`async`'],
  ['async (a = pipe`x |> «await f(%)»`) => a', 'await-not-allowed', '`async`'],
  ["async () => pipe`x |> n => pipe('n |> «await» f')`", 'await-not-allowed', '`async`'],
  ['async () => pipe`x |> n => «await» f(n)`', 'await-in-arrow', '`await f(%)`'],
  ['() => pipe`x |> «yield %»`', 'yield-not-allowed', 'generator'],
  ['function* g() { flow`«yield %»` }', 'yield-in-flow', 'hole'],
  ['pipe(x, «...stages»)', 'spread-in-pipeline', 'reduce'],
  ['pipe(«...all»)', 'spread-in-pipeline', 'reduce'],
  ['flow([f, «...stages»])', 'spread-in-pipeline', 'reduce'],
])('%s', expectError);

test.each([
  ['pipe', `pipe\`x ${'|> f '.repeat(1000)}«|>» f\``],
  ['flow', `flow\`f ${'|> f '.repeat(999)}«|>» f\``],
  ['the call form', `pipe(x, ${'f, '.repeat(1000)}«f»)`],
])('%s refuses stage 1,001', (_, marked) => {
  expectError(marked, 'limit-exceeded', '1000 stages');
});

test('the call form refuses tuples nested past the limit of brackets', () => {
  expectError(`pipe(x, ${'['.repeat(128)}«[f]»${']'.repeat(128)})`, 'limit-exceeded', '128 levels');
});

test('a variable that shadows a macro is called like any other', () => {
  expect(expansionOf("(flow) => pipe`x |> flow('f')`")).toContain("flow(_value, 'f')");
});
