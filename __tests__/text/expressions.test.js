const { compileError, expand, run } = require('../support/compile.js');
const { faultIn, inEachLanguage } = require('./languages.js');

const h = (tag, props, ...children) => [tag, props, ...children];

inEachLanguage(({ resultOf, moduleOf, source, text, call }) => {
  test.each([
    [String.raw`/\d+/.exec('a12')[0]`, '12'],
    [String.raw`'a\nb\u0041\\'`, 'a\nbA\\'],
    [String.raw`/\$\{|\1(\u)/.source`, String.raw`\$\{|\1(\u)`],
    ['`a${1 + 1}b`', 'a2b'],
    ['String.raw`\\n${`x`}`', '\\nx'],
    ['// select |> unless\n1 /* where */ + // `\n2 // end\n', 3],
    ['8 / 2 / 2 % 3', 2],
    ['1_000n + 0x10n', 1016n],
    ['null ?? (0 || 1 ? .5 : 2)', 0.5],
    ['[1, 2].map(function (n) { if (n > 1) /[)\'"]/.test(n); return n; })', [1, 2]],
    ['new class extends Array { size() { return 7; } }().size()', 7],
    ["(({ ä, 𠮷 }) => ä + 𠮷)({ ä: '😀', 𠮷: '\u2028' })", '😀\u2028'],
  ])('JavaScript means what it does in code: %s', (code, value) => {
    expect(resultOf(`return «${code}»;`)).toEqual(value);
  });

  test('the string form reads the value of the string', () => {
    const literal = JSON.stringify(text(String.raw`/\d/.test('1') + '\t' +` + '\n`${1}`'));
    expect(resultOf(`return ${call(`m(${literal})`)};`)).toBe('true\t1');
  });

  test('keywords are ordinary in names, properties, strings and regular expressions', () => {
    const words = 'from in_ where select group by into desc take skip join on equals left using give unless otherwise';
    const names = words.split(' ').filter((word) => word !== 'in_');
    const uses = names.map(
      (word) => `«${word}» + «1 + ${word}» + «{ ${word} }.${word}» + «/${word} /.test(' ${word} ')»`,
    );
    const body = `const ${names.map((word) => `${word} = 1`)}; return [${uses}];`;
    expect(resultOf(body)).toEqual(names.map(() => 5));
  });

  test('`this`, `arguments`, `super`, `new.target` and private members are those of the call site', () => {
    const body = `
      class Base { name() { return 'base'; } }
      class Derived extends Base {
        #secret = 'secret';
        field = «this.#secret + super.name()»;
        constructor() { super(); this.made = «new.target.name»; }
        name() { return «[this.field, this.made, arguments[0], super.name(), #secret in this, (() => this.#secret)()]»; }
      }
      return new Derived().name('first');`;
    expect(resultOf(body)).toEqual(['secretbase', 'Derived', 'first', 'base', true, 'secret']);
  });

  test('a variable of the call site can be assigned', () => {
    expect(resultOf('let n = 1; const before = «n++»; «n *= 10»; return [before, n];')).toEqual([1, 20]);
  });

  test.each([
    ['[1, 2].map<string>(String)', ['1', '2']],
    ["new Map<string, number[]>([['a', [1]]]).get('a')!", [1]],
    ['1 as unknown as Record<string, Array<Set<1>>>', 1],
    ['({ a: 1 }) satisfies { a: number }', { a: 1 }],
    ['[1] as const', [1]],
    ['<number>(<unknown>3)', 3],
    ['(<A, B>(a: A, b?: B): readonly A[] => [a])(4)', [4]],
    ['1 < 2 === 4 > 3', true],
  ])('TypeScript works in a .ts file: %s', (code, value) => {
    expect(resultOf(`return «${code}»;`, { filename: 'input.ts' })).toEqual(value);
  });

  test.each([
    [
      "<p title='select'>don't select {1 + 1} |> where</p>",
      ['p', { title: 'select' }, "don't select ", 2, ' |> where'],
    ],
    ['<Item {...{ a: 1 }} b={‹2›} />', ['item', { a: 1, b: 2 }]],
    ['1 < 2 ? <><br /></> : null', [null, null, ['br', null]]],
  ])('JSX works in .jsx and .tsx files: %s', (code, value) => {
    for (const filename of ['input.jsx', 'input.tsx']) {
      expect(resultOf(`const Item = 'item'; return «${code}»;`, { filename, globals: { h } })).toEqual(value);
    }
  });

  test('type arguments are kept when only the macros are expanded', () => {
    expect(expand(moduleOf('«f<A, B>(x as C)»;'), { filename: 'input.tsx' })).toContain('f<A, B>(x as C)');
  });

  test.each([
    ['«f(x as T)»', 'invalid-expression', 'as'],
    ['«[1, , , 2 3]»', 'invalid-expression', '3'],
    ['«f(a +)»', 'invalid-expression', ')'],
    ['«f(a]»', 'unmatched-bracket', ']'],
    ["«'open»", 'unterminated', "'"],
    ['«1 /* open»', 'unterminated', '/'],
    ['«this.#unknown»', 'not-available-here', '#unknown'],
    ['«super.name»', 'not-available-here', 'super'],
    ['class A { constructor() { «super()»; } }', 'not-available-here', 'super'],
    ['class A { field = «a[arguments]»; }', 'not-available-here', 'arguments'],
    ['«new.target»', 'not-available-here', 'new.target'],
    ['class A { field = «arguments»; }', 'not-available-here', 'arguments'],
    ['«f(1 + %)»', 'misplaced-topic', '%'],
  ])('%s is refused', (code, errorCode, underlined) => {
    expect(faultIn(moduleOf(code))).toEqual({ code: errorCode, text: underlined });
  });

  test.each([
    ['a;', 'No semicolon belongs here'],
    ['a is null', 'Compare with `===`'],
    ['a as b', '`as` is TypeScript, and this file is not'],
    ['f(<b />)', 'not read as JSX'],
    ['a * * b', '`*` cannot stand here'],
  ])('%s is explained', (code, reason) => expect(compileError(moduleOf(`«${code}»`)).reason).toContain(reason));

  test('a file with the Flow pragma has type arguments in its text too', () => {
    const code = expand(`// @flow\n${moduleOf('«f<A, B>(x)»;')}`, { parserOpts: { plugins: ['flow'] } });
    expect(code).toContain('f<A, B>(x)');
  });

  describe('a hole', () => {
    test('is a value, never syntax', () => {
      expect(resultOf("return «[‹1 + 2› * 2, ‹'1 select 2'›, ‹() => 4›(), ‹{ a: 5 }›.a, -‹-6›]»;")).toEqual([
        6,
        '1 select 2',
        4,
        5,
        6,
      ]);
    });

    test('is evaluated first, once, and left to right', () => {
      const body = `const log = []; const note = (n) => log.push(n);
        «[note('text'), ‹note('a')›, false && ‹note('b')›, [1, 2].map(() => ‹note('c')›)]»;
        return log;`;
      expect(resultOf(body)).toEqual(['a', 'b', 'c', 'text']);
    });

    test('does not see names bound in the text, lend a receiver, nor name a function', () => {
      const body = `const row = 'outer', value = 'outer', object = { self() { return this; } };
        return «[‹row›, ‹value›, ((row) => ‹row›)('inner'), ‹object.self›(), ‹() => {}›.name]»;`;
      expect(resultOf(body)).toEqual(['outer', 'outer', 'outer', undefined, '']);
    });

    test('may await and yield', async () => {
      const body = `return (async () => {
        async function* steps() { return «‹await 1› + ‹yield 'asked'›»; }
        const [a, b] = [steps(), steps()];
        await a.next(); await b.next();
        return [(await b.next(20)).value, (await a.next(10)).value];
      })();`;
      expect(await resultOf(body)).toEqual([21, 11]);
    });

    test.each([
      ["'a ‹x› b'", 'hole-in-literal'],
      ['`a ‹x› b`', 'hole-in-literal'],
      ['/a‹x›/', 'hole-in-literal'],
      ['1 /* ‹x› */', 'hole-in-literal'],
      ['1 // ‹x›\n', 'hole-in-literal'],
      ['<p>‹x›</p>', 'hole-in-literal'],
      ['<p id="‹x›" />', 'hole-in-literal'],
      ["f<'‹x›'>()", 'hole-in-literal'],
      ['a.‹x›', 'hole-as-syntax'],
      ['a ‹x› b', 'hole-as-syntax'],
      ['f(a ‹x› b)', 'hole-as-syntax'],
      ['{ ‹x› }', 'hole-as-syntax'],
      ['({ ‹x›: 1 })', 'hole-as-syntax'],
      ['(‹x› = 1)', 'hole-as-syntax'],
      ['‹x›++', 'hole-as-syntax'],
      ['f(‹x› => 1)', 'hole-as-syntax'],
      ['f(a as ‹x›)', 'hole-as-syntax'],
    ])('is refused in %j', (code, errorCode) => {
      expect(faultIn(moduleOf(`«${code}»`), { filename: 'input.tsx' })).toEqual({ code: errorCode, text: '${x}' });
    });
  });

  describe('generated code', () => {
    const USE = '«[‹1›, 2].map((n) => n + 1)»';
    const generatedNames = (code) => [...new Set(expand(moduleOf(code)).match(/(?<![\w$.])[_$][\w$]+/g))];

    test("neither captures nor shadows the user's names", () => {
      const names = generatedNames(USE);
      expect(names).not.toEqual([]);
      // Globals are declared nowhere in the file, and the escaped spelling appears only in the text.
      const globals = Object.fromEntries(names.map((name) => [name, name]));
      const escaped = names.map((name) => `\\u00${name.charCodeAt(0).toString(16)}${name.slice(1)}`);
      expect(resultOf(`return «[‹0›, ${names}]»;`, { globals })).toEqual([0, ...names]);
      expect(resultOf(`return «[‹0›, ${escaped}]»;`, { globals })).toEqual([0, ...names]);
      expect(resultOf(`const ${names.map((name) => `${name} = null`)}; return ${USE};`)).toEqual([2, 3]);
    });

    test('works where the built-in names are shadowed', () => {
      const shadows =
        'Map, Set, Array, Symbol, Object, Error, TypeError, undefined, NaN, Infinity, require, globalThis';
      const body = `return ((${shadows}) => ${USE})(...'abcdefghijkl');`;
      expect(resultOf(body)).toEqual([2, 3]);
    });

    test('holds no eval, and is the same each time', () => {
      const code = expand(moduleOf(USE));
      expect(code).not.toMatch(/\beval\b|\bFunction\b/);
      expand(moduleOf(`${USE}; ${USE};`));
      expect(expand(moduleOf(USE))).toBe(code);
    });

    test('runs in a CommonJS script that has no import', () => {
      const script = `const m = require('${source}');\nmodule.exports = ${call(`m\`${text('${1}')}\``)};`;
      expect(expand(script)).not.toMatch(/^import/m);
      expect(run(script)).toBe(1);
    });
  });
});
