const { branchingParser } = require('oql.macro/toolkit');

const LINES = `
  from # in #
  select # [into #]
  group # by # [into #]
  orderby # [ascending | descending]
`;
const BRACES = `
  { from { ## { in { ## } } } }
  { select { ## {} { into { ## {} } } } }
  { group { # { by { # {} { into { # } } } } } }
  { orderby { ## {} { ascending } { descending } } }
`;

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error.');
}

describe.each([
  ['lines', LINES],
  ['lines with CRLF', LINES.replaceAll('\n', '\r\n')],
  ['braces', BRACES],
  ['braces without spaces', BRACES.replace(/\s/g, '')],
])('a grammar in %s', (_, grammar) => {
  const linq = branchingParser(grammar);

  test('parses clauses, with the offsets of their captures', () => {
    expect(linq.parse('from x in xs select x * 2')).toEqual([
      {
        keyword: 'from',
        words: ['from', 'in'],
        captures: [
          { text: 'x', start: 5, end: 6 },
          { text: 'xs', start: 10, end: 12 },
        ],
      },
      { keyword: 'select', words: ['select'], captures: [{ text: 'x * 2', start: 20, end: 25 }] },
    ]);
  });

  test.each([
    ['from x in xs select x * 2', 'from {x} in {xs}, select {x * 2},'],
    ['group x by x.k into g orderby g.key descending', 'group {x} by {x.k} into {g}, orderby {g.key} descending,'],
    ['select a select b from c in d', 'select {a}, select {b}, from {c} in {d},'],
    ['/* a */ select // b\n x /* c */ + 1 // d', 'select {x /* c */ + 1},'],
    [' \n', ''],
  ])('reads %j', (text, reading) => expect(linq.stringify(text)).toBe(reading));

  test.each([
    ['from x in xs selct x', 'selct', ['from', 'select', 'group', 'orderby'], 'Did you mean `select`?'],
    [
      'orderby x decending',
      'decending',
      ['ascending', 'descending', 'from', 'select', 'group', 'orderby'],
      '`descending`?',
    ],
    ['FROM x in xs', 'FROM', ['from', 'select', 'group', 'orderby'], 'Did you mean `from`?'],
    ['group x select y', 'select', ['by'], 'Expected `by`.'],
    ['group total', 'total', ['by'], 'Expected `by` after `total`.'],
    ['select x into', 'into', ['#'], 'Expected an expression or a name after `into`.'],
    ['select f(x', '(', [], 'never closed'],
    ['select x)', ')', [], 'closes nothing'],
  ])('refuses %j at %j', (text, found, expected, message) => {
    const start = text.indexOf(found);
    const error = thrownBy(() => linq.parse(text));
    expect(error).toMatchObject({ name: 'MacroError', start, end: start + found.length, expected });
    expect(error.message).toContain(message);
  });
});

describe('a capture', () => {
  const parser = branchingParser('say # [, #]... [to #]');

  test.each([
    'f(to, say)',
    '[to, say]',
    '{ to: 1, say }',
    "'to say'",
    '"it\'s to"',
    '`to ${f(`say`, to)} say`',
    "/to, '[/]/g",
    'a / b / c',
    'a /* to, */ + b',
    'a.to?.say',
    'to',
    'say + to',
    'typeof to',
    'a in to',
    'a instanceof to',
    'a ? to : say',
    'a++',
    'a!',
    '1.',
    '1..toFixed()',
    'new to',
    'async to => say',
    'async /* later */ function to() {}',
    'function* to() {}',
    'class to extends say {}',
    'f<A, B>(x)',
    'new Map<string, number[]>()',
    'x as Map<A, B>',
    'x as keyof typeof to',
    'x as void',
    'x as abstract new () => to',
    'x satisfies to',
    '<A, B>(a: A) => a',
    '(xs): readonly number[] => xs',
    '(x): asserts x is to => check(x)',
    '(x): Node => <b>to, say</b>',
    'a ? f(b) : <i>to, say</i>',
    "<a href='to'>it's, to {say}<br /></a>",
    '<>to</>',
    "() => { const a = b as T\n return /'/.test(a) }",
    "() => { if (a) /'/.test(b); switch (a) { case (b): return <p>'</p> } }",
  ])('takes all of %s', (code) => {
    expect(parser.stringify(`say ${code}, ${code} to ${code} say 0`)).toBe(
      `say {${code}} , {${code}} to {${code}}, say {0},`,
    );
  });

  test.each([
    ['say a < b, c > d', 'say {a < b} , {c > d},'],
    ['say a < b[0] to (c) > (d)', 'say {a < b[0]} to {(c) > (d)},'],
    ['say a < f(b) say [c] > (d)', 'say {a < f(b)}, say {[c] > (d)},'],
    ['say async to 1', 'say {async} to {1},'],
    ['say a ? f() : readonly to 1', 'say {a ? f() : readonly} to {1},'],
  ])('ends where it should in %s', (text, reading) => expect(parser.stringify(text)).toBe(reading));
});

test.each([
  ['let # = #', 'let a = b == c', 'let {a} = {b == c},'],
  ['let # = #', 'let {a = 1}=-b', 'let {{a = 1}} = {-b},'],
  ['case # -> #', 'case a - 1->b', 'case {a - 1} -> {b},'],
  ['for # <- # .. #', 'for i<-1..5', 'for {i} <- {1} .. {5},'],
  ['check # [< #|= #|> #]', 'check a > b', 'check {a} > {b},'],
  ['keep [<|=|>] #', 'keep = 1 keep > 2', 'keep = {1}, keep > {2},'],
  ['run # [ |> # ]...', 'run a |> f |> g', 'run {a} |> {f} |> {g},'],
  ['if # then # [else #]', 'if a then b else c', 'if {a} then {b} else {c},'],
  ['use # as #', 'use a as b', 'use {a} as {b},'],
  ['wähle # für #', 'wähle α für β', 'wähle {α} für {β},'],
  ['constructor # [toString #]', 'constructor valueOf toString b', 'constructor {valueOf} toString {b},'],
  ['sort # [asc | desc] [, # [asc | desc]]...', 'sort a desc, b, c asc', 'sort {a} desc , {b} , {c} asc,'],
  // Branches that begin alike share their prefix.
  ['move # to #\nmove # by #', 'move a by 1 move a to b', 'move {a} by {1}, move {a} to {b},'],
  // The word wins over a capture.
  ['take all\ntake #', 'take all take allOf(x)', 'take all, take {allOf(x)},'],
  ['stop [#]\ngo', 'stop go stop 1', 'stop, go, stop {1},'],
])('the grammar %j reads %j', (grammar, text, reading) => {
  expect(branchingParser(grammar).stringify(text)).toBe(reading);
});

test.each([
  ['give # unless #', 'give a unles b', 'Unexpected `unles`. Did you mean `unless`?'],
  ['take all\ntake #', 'take', 'Expected an expression, or `all`, after `take`.'],
])('the grammar %j explains %j', (grammar, text, reason) => {
  expect(thrownBy(() => branchingParser(grammar).parse(text)).reason).toBe(reason);
});

describe('a bad grammar', () => {
  test.each([
    ['', '1:1', 'no branch'],
    ['select #\n  # in #', '2:3', 'begins with a capture'],
    ['{ ## { in } }', '1:3', 'begins with a capture'],
    ['[left] join #', '1:1', 'Begin it with a word'],
    ['= #', '1:1', 'Begin it with a word'],
    ['{}', '1:2', 'Begin it with a word'],
    ['select # #', '1:10', 'two captures'],
    ['select # [into] #', '1:17', 'two captures'],
    ['select [#]...', '1:9', 'two captures'],
    ['{ select { ## { ## } } }', '1:17', 'two captures'],
    ['select # [into #\nwhere #]', '1:10', 'never closed'],
    ['select # into #]', '1:16', 'closes nothing'],
    ['{ select { ## }', '1:1', 'never closed'],
    ['{ select } }', '1:12', 'closes nothing'],
    ['{ select into }', '1:10', 'one word or capture'],
    ['select { ## }', '1:8', 'either all lines'],
    ['select [a | ]', '1:13', 'empty'],
    ['select a | b', '1:10', 'alternatives of an option'],
    ['select #...', '1:9', 'only after an option'],
    ['call (#)', '1:6', 'belongs to the JavaScript'],
    ['top 10', '1:5', 'belongs to the JavaScript'],
    ['select # // the result', '1:10', 'belongs to the JavaScript'],
    [`a ${'[b '.repeat(10_000)}`, '1:603', 'levels of brackets'],
  ])('%#: is refused with its place and cause', (grammar, place, cause) => {
    const { code, line, column, reason } = thrownBy(() => branchingParser(grammar));
    expect([code, `${line}:${column}`, reason]).toEqual(['invalid-grammar', place, expect.stringContaining(cause)]);
  });

  test('or a text that is not a string is a TypeError', () => {
    expect(() => branchingParser(['select #'])).toThrow('takes the grammar as a string');
    expect(() => branchingParser('select #').parse()).toThrow('takes the text as a string');
  });
});
