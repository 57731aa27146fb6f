const fs = require('node:fs');
const path = require('node:path');
const { branchingParser, defineMacro } = require('oql.macro/toolkit');
const { compileError, root, run } = require('../support/compile.js');
const { cleanUp, temporaryFolder } = require('../support/pack.js');

afterAll(cleanUp);

/** Writes a macro module whose `expand` has the given body, and gives a file that imports it as `m`. */
function withMacro(grammar, body, { file = 'm.macro.js', source = `./${file}` } = {}) {
  const folder = temporaryFolder('macro');
  fs.symlinkSync(path.join(root, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  fs.writeFileSync(
    path.join(folder, file),
    `const { branchingParser, defineMacro } = require('oql.macro/toolkit');
     module.exports = defineMacro({
       parser: branchingParser(${JSON.stringify(grammar)}),
       expand(clauses, { types, template, expression, pattern, uid, error }) {
         const [a, b, c] = clauses[0].captures;
         const build = template.expression.ast;
         ${body}
       },
     });`,
  );
  const options = { filename: path.join(folder, 'input.js') };
  const module = (code) => `import m from '${source}';\n${code}`;
  return {
    value: (code, more) => run(module(`export default ${code};`), { ...options, ...more }).default,
    error: (code) => compileError(module(code), options),
  };
}

const BIND = ['bind # = # then #', 'return build`((${pattern(a)}) => ${expression(c)})(${expression(b)})`;'];

test('`expand` gets the clauses that `parse` gives', () => {
  const macro = withMacro('add # [to #]', 'return types.valueToNode(clauses);');
  const text = 'add 1 + 2 to x add y';
  expect(macro.value(`m\`${text}\``)).toEqual(branchingParser('add # [to #]').parse(text));
  expect(macro.value(`m('${text}')`)).toEqual(branchingParser('add # [to #]').parse(text));
});

test('`pattern` reads names and destructuring patterns, and nothing else', () => {
  const macro = withMacro(...BIND);
  expect(macro.value('m`bind { a, b: [c = ${5}], ...d } = { a: 1, b: [], e: 2 } then [a, c, d]`')).toEqual([
    1,
    5,
    { e: 2 },
  ]);
  expect(macro.error('m`bind a.b = 1 then a`')).toMatchObject({ code: 'invalid-pattern', line: 2, column: 9 });
  expect(macro.error('m`bind ${a} = 1 then a`')).toMatchObject({ code: 'hole-as-syntax', line: 2, column: 8 });
});

test('a name that the macro binds hides a macro of that name, but not from a hole', () => {
  const macro = withMacro(...BIND);
  expect(macro.value("m`bind m = String then m('a') + ${m`bind x = 1 then x`}`")).toBe('a1');
});

test('`uid` gives names that the text, the file and other call sites do not use', () => {
  const macro = withMacro('plus #', "const id = uid('n'); return build`((${id}) => ${id} + ${expression(a)})(1)`;");
  expect(macro.value("((_n) => m`plus _n + m('plus _n2')`)(10)", { globals: { _n2: 100 } })).toBe(112);
});

test.each([
  ['one node used twice', 'const node = expression(a); return types.arrayExpression([node, node]);'],
  ['a copy', 'const node = expression(a); return types.arrayExpression([node, types.cloneNode(node)]);'],
  ['a placeholder used twice', "return template.expression('[A, A]')({ A: expression(a) });"],
])('nested macros and their errors survive in %s', (_, body) => {
  const macro = withMacro('twice #', body);
  const pair = [[7, 7]];
  expect(macro.value('m`twice [m\\`twice \\${7}\\`]`')).toEqual([pair, pair]);
  const onlyCopy = withMacro('copy #', 'return types.cloneNode(expression(a));');
  expect(onlyCopy.error('m`copy m\\`copy 1 oops\\``')).toMatchObject({ line: 2, column: 18 });
  expect(onlyCopy.error('m`copy m("copy 1 oops")`')).toMatchObject({ line: 2, column: 18 });
});

test('holes are evaluated once, even where the macro drops or repeats their capture', () => {
  const macro = withMacro('drop # repeat #', 'return build`[${expression(b)}, ${expression(b)}]`;');
  const log = [];
  expect(macro.value("m`drop ${log.push('a')} repeat ${log.push('b')}`", { globals: { log } })).toEqual([2, 2]);
  expect(log).toEqual(['a', 'b']);
});

test('`error` underlines a capture or a clause in the file of the call site', () => {
  const macro = withMacro('one #\ntwo #', "throw error(clauses[1] ?? a, 'Not this.');");
  expect(macro.error('m`one a + b`').message).toMatch(/Not this\. \[macro-refused\]\n--> .*input\.js:2:7\n[^]* \^{5}$/);
  expect(macro.error('m`one a two b`').message).toMatch(/input\.js:2:9\n[^]* \^{5}$/);
});

test('an error of a parser that `expand` runs itself points at the call site', () => {
  const macro = withMacro('inner #', "branchingParser('only').parse(a.text);");
  expect(macro.error('  m`inner onyl`')).toMatchObject({
    line: 2,
    column: 3,
    reason: expect.stringContaining('`only`?'),
  });
});

test.each([
  ['', 'not undefined'],
  ['return types.emptyStatement();', 'not EmptyStatement'],
  ["return 'x';", 'must return an expression node'],
  ['return expression(b);', 'a capture that this text does not have'],
])('a faulty `expand` is named as the cause: %j', (body, cause) => {
  const { code, line, reason } = withMacro('go #', body).error('m`go 1`');
  expect([code, line, reason]).toEqual(['invalid-expansion', 2, expect.stringContaining(cause)]);
});

describe('a comma in a capture', () => {
  const GIVE = ['give #', 'return expression(a);'];

  test.each(['k, v', '(k, v)', 'k.id, v', 'f(), k, v'])('is refused in `%s`, where it drops a value', (text) => {
    const { code, line, reason } = withMacro(...GIVE).error(`m\`give ${text}\``);
    expect([code, line, reason]).toEqual(['discarded-value', 2, expect.stringMatching(/write `\[.*k.*, v\]`/)]);
  });

  test('is refused in a copy of the capture', () => {
    const macro = withMacro('give #', 'return build`String(${types.cloneNode(expression(a))})`;');
    expect(macro.error('m`give k, v`')).toMatchObject({ code: 'discarded-value', line: 2, column: 8 });
  });

  test('may follow an effect', () => {
    const log = [];
    expect([withMacro(...GIVE).value('m`give log.push(1), 2`', { globals: { log } }), log]).toEqual([2, [1]]);
  });

  test('may be read as a list by the macro', () => {
    const macro = withMacro('list #', 'return types.arrayExpression(expression(a).expressions);');
    expect(macro.value('m`list 1, 2`')).toEqual([1, 2]);
  });
});

describe('a capture in a function that the macro made', () => {
  const LATER = ['later #', 'return build`(() => ${expression(a)})()`;'];

  test.each([
    ['await', 'async () => m`later await x`'],
    ['await', 'm`later await x`'],
    ['await', "import pipe from 'pipe.macro'; async () => m`later pipe('x |> await f')`"],
    ['yield', 'function* g() { m`later (yield x)` }'],
  ])('is told that the macro allows no %s: %s', (word, code) => {
    expect(withMacro(...LATER).error(code)).toMatchObject({
      code: `${word}-not-allowed`,
      line: 2,
      column: code.indexOf(word) + 1,
      reason: expect.stringMatching(`^This macro allows no \`${word}\` here.*a hole`),
    });
  });

  test('may await in a hole, or in an async function of its own', async () => {
    const macro = withMacro(...LATER);
    expect(await macro.value('(async () => m`later ${await 1} + 1`)()')).toBe(2);
    expect(await macro.value('m`later (async () => await 3)()`')).toBe(3);
  });

  test("is not blamed for the user's own function", () => {
    const { reason } = withMacro('give #', 'return expression(a);').error('() => m`give await x`');
    expect(reason).toContain('Make the enclosing function `async`');
  });
});

test('empty text is refused with the words that may begin it', () => {
  expect(withMacro(...BIND).error('m` /* soon */ `')).toMatchObject({ code: 'empty-text', line: 2, column: 1 });
});

test.each([
  ['m.macro.js', './m.macro'],
  ['m.macro.cjs', './m.macro'],
  ['macro.js', './macro.js'],
])('the file %s is found as %s by both plugins', (file, source) => {
  const macro = withMacro(...BIND, { file, source });
  for (const plugin of ['macros', 'oql.macro/babel'])
    expect(macro.value('m`bind a = 2 then a * a`', { plugin })).toBe(4);
});

test('a macro that reaches run time names the set-up', () => {
  const macro = defineMacro({ parser: branchingParser('go'), expand() {} });
  expect(() => macro`go`).toThrow(/oql\.macro\/babel.*babel-plugin-macros/);
});

test.each([[undefined], [{ parser: 'go #', expand() {} }], [{ parser: branchingParser('go') }]])(
  '`defineMacro` refuses the bad definition %#',
  (definition) => expect(() => defineMacro(definition)).toThrow('takes { parser, expand }'),
);
