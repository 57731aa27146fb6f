const { errorIn, evaluate, expansionOf, expectError, IMPORTS } = require('../support.js');
const { run } = require('../../support/compile.js');

const OQL = "import oql from 'oql.macro';";

describe.each(['orReturn', 'someOrReturn'])('%s', (macro) => {
  test.each([
    ['const a = «_»;', 'into a function'],
    ['if (a) { pipe`x |> f(«_»)`; }', 'top level'],
    ['function f(a = «_») {}', 'into the body'],
    ['() => ({ a = «_» }) => a', 'into the body'],
    ['() => class { a = «_» }', 'static method'],
    ['() => class { static { «_»; } }', 'static block'],
    ['() => class { constructor() { «_»; } }', 'static method'],
    ['() => ({ set a(v) { «_»; } })', 'Use a method'],
    ['function* g() { «_»; }', '`yield` the failure'],
    ['async function* g() { «_»; }', '`yield` the failure'],
    ['() => xs.forEach((x) => «_»)', '`for…of`'],
    ['() => xs?.forEach(async function () { if (a) «_»; })', '`for…of`'],
    ['() => pipe`xs |> .forEach((x) => «_»)`', '`for…of`'],
    ['() => pipe`xs |> Array::forEach((x) => «_»)`', '`for…of`'],
    ['() => xs.forEach(flow`f(«_»)`)', '`for…of`'],
    [`${OQL} () => oql\`from x in xs select x\`.forEach((x) => «_»)`, '`for…of`'],
  ])('cannot stand in %s', (template, mend) => {
    const marked = template.replace('_', `${macro}(r)`);
    expectError(marked, 'return-not-allowed', mend);
    expect(errorIn(marked.replace(/[«»]/g, '')).reason).toContain(`\`${macro}\``);
  });

  test.each([
    ['() => «_()»', 'one-argument', 'takes one'],
    ['() => _(a, «b»)', 'one-argument', 'takes one'],
    ['() => «_(...a)»', 'one-argument', 'takes one'],
    ['() => «_`a`»', 'one-argument', 'no text'],
    ['() => pipe(x, f, «_»)', 'macro-as-value', `\`|> ${macro}\``],
  ])('%s', (template, code, mend) => expectError(template.replace('_', macro), code, mend));
});

test.each([
  'function* g() { yield () => orReturn(r); }',
  'class A { a = () => orReturn(r); constructor(f = () => orReturn(r)) {} }',
  '() => xs.forEach((x) => log(() => orReturn(x)))',
  '() => xs.forEach(orReturn(callback))',
  '() => ({ [orReturn(r)]() {}, set [orReturn(r)](v) {} })',
  'export const f = flow`parse |> orReturn`;',
])('a function within one that cannot return may: %s', (code) => {
  expect(expansionOf(code)).toMatch(/\breturn _subject/);
});

test('a variable that hides the macro or Reflect changes nothing else', () => {
  expect(evaluate('((orReturn) => orReturn(1))(String)')).toBe('1');
  expect(evaluate('((Reflect) => [1].concat(someOrReturn(2)))(null)')).toEqual([1, 2]);
});

test('TypeScript syntax may stand around it', () => {
  const code = `export default (o: any, r: any): unknown => {
    (o.n as number) += orReturn<any>(r)! as number;
    return (o.add as Function)(orReturn(r) satisfies number);
  }`;
  const add = run(IMPORTS + code, { filename: 'input.ts' }).default;
  const counter = {
    n: 1,
    add(n) {
      return this.n + n;
    },
  };
  expect([add(counter, { ok: true, value: 2 }), add(counter, { ok: false })]).toEqual([5, { ok: false }]);
});
