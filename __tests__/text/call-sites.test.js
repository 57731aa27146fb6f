// An expansion is evaluated exactly when its call site would be. The reference is the same program with plain calls.
const { expand, run } = require('../support/compile.js');
const { faultIn, inEachLanguage } = require('./languages.js');

const PRELUDE = 'const log = []; const note = (value) => (log.push(value), value); let n = 0;';

/** Each has holes, whose temporaries must be declared somewhere. */
const PROGRAMS = {
  'an argument list': "note([note('a'), «note(‹note('b')›)», note('c')]);",
  'a short circuit': "false && «‹note('no')›»; null?.[«‹note('no')›»]; n ??= «‹note('no')›»; n ||= «‹note('yes')›»;",
  'a conditional': "note(n ? «‹note('no')›» : «‹note('yes')›»);",
  'an unbraced branch': "if (n) «‹note('no')›»; else if («‹note(1)›») «‹note(2)›»; else «‹note('no')›»;",
  'a default parameter': 'function f(a, b = «‹note(a)› + a») { var a; return b; } note([f(1), f(2, 0), f(3)]);',
  'a destructuring default':
    'const { a = «‹note(1)›», b = «‹note(2)›», [«‹note(0)›»]: c } = { a: 0 }; note([a, b, c]);',
  'a class': `class A extends («‹note(Object)›») {
      [«‹note('key')›»] = «‹note(++n)›»; static s = «‹note('static')›»; static { «‹note('block')›»; }
    }
    note([new A().key, new A().key]);`,
  'a while condition': 'while («‹note(n++)› < 2») note(«‹n›»);',
  'a do-while condition': 'do note(n); while («‹n++› < 2»);',
  'a for head': 'for (let i = «‹note(0)›»; «‹i› < 3»; i = «‹i› + 1») note(i);',
  'a for-of head': 'for (const { a = «‹++n›» } of «[‹{}›, {}]») note(a);',
  'a labelled loop': 'outer: for (; «‹n++› < 3»; ) for (;;) { note(«‹n›»); continue outer; }',
  'a switch':
    "switch («‹2›») { case «‹note(1)›»: note('no'); case «‹note(2)›»: «‹note('two')›»; default: «‹note(3)›»; }",
  'a try statement': "try { «‹note('a')›.b.c»; } catch ({ x = «‹note('b')›» }) {} finally { «‹note('c')›»; }",
  'a template': 'note(`${«‹note(1)›»}-${«‹note(2)›»}`);',
  'a compound assignment': 'n += «‹n = 10› + 1»; note(n);',
  'recursion in a hole': 'const sum = (k) => (k ? «‹k› + ‹sum(k - 1)› + ‹k›» : 0); note(sum(4));',
  'recursion in the text': 'function sum(k) { return k ? «sum(k - 1) + ‹k›» : 0; } note(sum(4));',
  'recursion in a default parameter': 'const sum = (k, r = k && «sum(k - 1) + ‹k›») => r; note(sum(4));',
  'recursion in a field': 'class A { depth = n++ < 3 ? «[new A().depth, ‹n›]» : 0; } note(new A().depth);',
  'closures in a loop body': 'const fs = []; while (n < 3) fs.push(«(() => ‹n++›)»); note(fs.map((f) => f()));',
  'closures in a loop head': 'const fs = []; while (fs.push(«(() => ‹n++›)») < 3); note(fs.map((f) => f()));',
  'methods in a loop head':
    'const os = []; while (os.push(«{ f() { return ‹n++›; } }») < 3); note(os.map((o) => o.f()));',
  'a callee': 'const o = { f() { return this === o; } }; note([«o.f»(), «o.f»``, «o?.f»?.()]);',
  'a callee behind a type':
    'const o = { f() { return this === o; } }; note([«o.f»!(), («o.f» as any)(), «o.f as any»()]);',
  'a constructor': 'note(new («[Array][‹0›]»)(2).length);',
  'an optional chain': 'try { «null?.a».b; } catch (error) { note(error.name); }',
  'an operand': 'const o = { a: 1 }; note([«1 + 2» * 3, -«-1», «2» ** «1 + 1», delete «o.a», o, «(n++, 2)»]);',
  typeof: 'try { typeof «undeclared»; } catch (error) { note(error.name); }',
  'the start of a statement':
    '«{ a: note(1) }».a; «function () { note(2); }»(); const f = () => «{ a: 3 }»; note(f());',
  'an enum': 'enum E { A = «‹note(1)›», B = «‹note(2)›» } note([E.A, E.B]);',
};

function withPlainCalls(program) {
  return program.replace(/«([^»]*)»/g, (_, text) => {
    const holes = [];
    const body = text.replace(/‹([^›]*)›/g, (__, hole) => `hole${holes.push(hole)}`);
    return `((${holes.map((__, index) => `hole${index + 1}`)}) => (${body}))(${holes})`;
  });
}

const options = { filename: 'input.ts' };

inEachLanguage(({ moduleOf, resultOf, isLazy }) => {
  test.each(Object.entries(PROGRAMS))('%s', (_, program) => {
    const module = `${PRELUDE}\n${program}\nexport default log;`;
    const expected = run(withPlainCalls(module), options).default;
    expect(expected).not.toEqual([]);
    expect(run(moduleOf(module), options).default).toEqual(expected);
  });

  test('a string does not become a directive', () => {
    expect(expand(moduleOf("function f() { «'use strict'»; }"))).not.toMatch(/\{\s*'use strict';/);
  });

  if (!isLazy) {
    test.each([
      ['function f() { «await 1»; }', 'await'],
      ['async function f(a = «await 1») {}', 'await'],
      ['async function f() { class A { field = «await 1»; } }', 'await'],
      ['namespace N { «await 1»; }', 'await'],
      ['function* f() { () => «(yield 1)»; }', 'yield'],
    ])('%s is refused', (code, word) => {
      expect(faultIn(moduleOf(code), options)).toEqual({ code: `${word}-not-allowed`, text: `${word} 1` });
    });

    test('`await` and `yield` in the text belong to the enclosing function', async () => {
      const body = `async function* steps() { return «await 1 + (yield 'asked')»; }
        const running = steps();
        return running.next().then(async ({ value }) => [value, (await running.next(2)).value]);`;
      expect(await resultOf(body)).toEqual(['asked', 3]);
    });
  }
});
