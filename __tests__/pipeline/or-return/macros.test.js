import oql from 'oql.macro';
import { flow, orReturn, pipe, pipeRes, someOrReturn } from 'pipe.macro';
import { err, ok } from 'pipe.macro/runtime';

const { evaluate, expansionOf, logger } = require('../support.js');

const odd = err('odd');
const half = (n) => (n % 2 === 0 ? ok(n / 2) : odd);

function* watched(log, ...items) {
  try {
    for (const item of items) yield log(item);
  } finally {
    log('closed');
  }
}

describe('orReturn', () => {
  test('gives the value of a success, and returns the very failure', () => {
    function quarters(n) {
      const a = orReturn(half(n));
      return [a, orReturn(half(a))];
    }
    expect(quarters(8)).toEqual([4, 2]);
    expect(quarters(6)).toBe(odd);
  });

  test('is a plain return: finally runs, catch does not, and a loop closes its iterator', () => {
    const log = logger();
    function run() {
      try {
        for (const n of watched(log, 2, 3, 4)) orReturn(half(n));
      } catch {
        log('caught');
      } finally {
        log('finally');
      }
    }
    expect(run()).toBe(odd);
    expect(log.entries).toEqual([2, 3, 'closed', 'finally']);
  });

  test('may start a `for` whose pattern declares nothing', () => {
    const run = evaluate('(r) => { for (let {} = orReturn(r); ; ) return 1; }');
    expect([run(ok(2)), run(odd)]).toEqual([1, odd]);
  });

  test('adds no function and no exception', () => {
    const code = expansionOf('function f(a) { return a.b(a.c && orReturn(a), someOrReturn(a)?.d); }');
    expect(code.match(/\bfunction\b|=>|\b(throw|try|yield)\b/g)).toEqual(['function']);
  });

  test('leaves methods and getters, which keep `this`, `super`, `arguments` and private names', () => {
    class Base {
      add(n) {
        return this.base + n;
      }
    }
    class Derived extends Base {
      base = 10;
      #total = 1;
      add() {
        this.#total += orReturn(half(arguments[0]));
        return super.add(orReturn(half(this.#total)));
      }
      get half() {
        return orReturn(half(this.#total));
      }
    }
    expect([new Derived().add(6), new Derived().add(4), new Derived().half]).toEqual([12, odd, odd]);
  });

  test('takes the entries of allSettled', async () => {
    const [kept, lost] = await Promise.allSettled([1, Promise.reject('no')]);
    expect((() => [orReturn(kept), orReturn(lost)])()).toBe(lost);
    expect((() => orReturn(kept) + 1)()).toBe(2);
  });

  test('refuses a thenable and what is no Result, quoting the argument', () => {
    const later = Promise.resolve(ok(1));
    const unawaited = new TypeError('`later` gave a promise, with no `await`.\nPut `await` before it.');
    expect(() => orReturn(later)).toThrow(unawaited);
    expect(() => someOrReturn(later)).toThrow(unawaited);
    expect(() => orReturn(half(2).value)).toThrow('`half(2).value` gave number, not a Result.');
    expect(() => orReturn({ ok: true, data: 1 })).toThrow(TypeError);
  });
});

test('someOrReturn gives what a Some holds, and returns the very None', () => {
  const wrapped = (option) => [someOrReturn(option)];
  expect([0, '', false, { _tag: 'Some', value: null }].map(wrapped)).toEqual([[0], [''], [false], [null]]);
  for (const none of [null, undefined, { _tag: 'None' }]) expect(wrapped(none)).toBe(none);
  expect((() => someOrReturn('text'))()).toBe('text');
});

describe('in a pipeline', () => {
  test.each([
    ['a stage', (n) => [pipe`n |> half |> orReturn |> % + 1`]],
    ['an awaited stage', async (n) => [pipe`n |> await async v => half(v) |> orReturn() |> % + 1`]],
    ['a topic', (n) => [pipe`n |> orReturn(half(%)) + 1`]],
    ['the head', (n) => [pipe`orReturn(half(n)) |> % + 1`]],
    ['a hole', (n) => [pipe`1 |> % + ${orReturn(half(n))}`]],
    ['a hole of a flow', (n) => [flow`% + ${orReturn(half(n))}`(1)]],
    ['a stage of pipeRes', (n) => [pipeRes`1 |> ok |> ok(% + orReturn(half(n)))`.value]],
    ['an argument of the call form', (n) => [pipe(orReturn(half(n)), (v) => v + 1)]],
  ])('%s belongs to the enclosing function', async (_, run) => {
    expect([await run(4), await run(3)]).toEqual([[3], odd]);
  });

  test.each([
    ['an arrow stage', (n) => [pipe`n |> v => orReturn(half(v))`]],
    ['an arrow in the call form', (n) => [pipe(n, (v) => orReturn(half(v)))]],
    ['an arrow in a hole', (n) => [pipe`n |> ${(v) => orReturn(half(v))}`]],
    ['a flow', (n) => [flow`half |> orReturn`(n)]],
    ['an arrow in a flow', (n) => flow`v => orReturn(half(v)) |> [%]`(n)],
  ])('%s is a function of its own', (_, run) => {
    expect([run(4), run(3)]).toEqual([[2], [odd]]);
  });
});

describe('in a query', () => {
  const list = (n) => (n % 2 === 0 ? ok([1, 2]) : odd);
  const stored = (query) => query.toArray();

  test.each([
    ['the source', (n) => oql`from x in orReturn(list(n)) select x`.toArray()],
    ['the source of a stored query', (n) => stored(oql`from x in orReturn(list(n)) select x`)],
    ['the source of an async query', (n) => oql.async`from x in orReturn(list(n)) select x`.toArray()],
    ['the source of a join', (n) => oql`from x in [1, 2, 3] join y in orReturn(list(n)) on x === y select x`.toArray()],
    ['a count', (n) => oql`from x in [1, 2, 3] take orReturn(half(n)) select x`.toArray()],
    ['a hole', (n) => oql`from x in [1, 2, 3] where x <= ${orReturn(half(n))} select x`.toArray()],
    ['the count of a method', (n) => oql`from x in [1, 2, 3] select x`.take(orReturn(half(n))).toArray()],
    ['the start of reduce', (n) => oql`from x in [0] select x`.reduce((all) => all, orReturn(list(n)))],
    ['the source of a spread', (n) => [...oql`from x in orReturn(list(n)) select x`]],
  ])('%s belongs to the enclosing function', async (_, run) => {
    expect([await run(4), await run(3)]).toEqual([[1, 2], odd]);
  });

  test.each([
    ['map', () => oql`from x in [3, 4] select x`.map((x) => orReturn(half(x))).toArray()],
    ['reduce', () => oql`from x in [3, 4] select x`.reduce((all, x) => [all, orReturn(half(x))], [])],
    ['a clause', () => oql`from x in [3, 4] select (() => orReturn(half(x)))()`.toArray()],
    [
      'an aggregate',
      () => oql`from x in [3, 4] group x by x into g select g.count(v => !orReturn(half(v))) ? odd : 2`.toArray(),
    ],
  ])('a callback of %s is a function of its own', (_, run) => {
    expect(run()).toEqual([odd, 2]);
  });

  test('the body of a loop leaves the function, and closes every source', () => {
    const log = logger();
    function run() {
      for (const n of oql`from x in watched(log, 2, 3, 4) from y in watched(log, 0) select x + y`) orReturn(half(n));
    }
    expect(run()).toBe(odd);
    expect(log.entries).toEqual([2, 0, 'closed', 3, 0, 'closed', 'closed']);
  });
});
