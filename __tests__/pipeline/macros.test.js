import pipe, { flow, ignore, pipeMaybe, pipeOpt, pipeRes } from 'pipe.macro';
import { err, ok, tap } from 'pipe.macro/runtime';
import { logger } from './support.js';

const inc = (n) => n + 1;
const later = async (value) => value;
const boom = () => {
  throw new Error('boom');
};

describe('pipeRes', () => {
  test('unwraps each success, and gives the last Result itself', () => {
    const last = ok('end');
    expect(pipeRes`1 |> ok(% + 1) |> n => ok(n * 2)`).toEqual({ ok: true, value: 4 });
    expect(pipeRes`1 |> ok |> () => last`).toBe(last);
  });

  test('gives the first failure itself, and evaluates nothing after it', () => {
    const failure = err('bad');
    expect(pipeRes`1 |> ok |> () => failure |> boom().f(boom()) |> boom`).toBe(failure);
  });

  test('takes the head as a plain value, even a Result', () => {
    expect(pipeRes`err(1) |> ok`).toEqual(ok(err(1)));
  });

  test('tests a tuple only at its end, and never tests `as T` or `&`', () => {
    expect(pipeRes`1 |> as number |> (inc, err, .error, ok) |> & |> ok |> as Result<number>`).toEqual(ok(2));
  });

  test('awaits before it tests', async () => {
    expect(pipeRes`later(1) |> await |> await later(ok(% + 1)) |> (err, later) |> await |> boom`).toEqual(err(2));
    expect(pipeRes`1 |> ok(later(%)) |> await & |> ok(% + 1) |> await &`).toEqual(ok(2));
  });

  test('a bare flag is what JSON leaves of a Result of undefined', () => {
    expect(pipeRes`1 |> () => ({ ok: true }) |> ok`).toStrictEqual(ok(undefined));
    expect(pipeRes`1 |> () => ({ ok: false }) |> boom`).toStrictEqual({ ok: false });
  });

  test.each([
    [undefined, 'undefined'],
    [null, 'null'],
    [0, 'number'],
    ['ok', 'string'],
    [[], 'array'],
    [new Response('body'), 'object'],
    [new Response('body', { status: 404 }), 'object'],
    [{ ok: true, data: 1 }, 'object { ok, data }'],
    [{ ok: false, message: 'no' }, 'object { ok, message }'],
    [{ ok: true, error: 1 }, 'object { ok, error }'],
    [{ ok: 1, value: 1 }, 'object { ok, value }'],
    [{ value: 1 }, 'object { value }'],
    [{ success: true }, 'object { success }'],
    [{ success: true, value: 1 }, 'object { success, value }'],
    [{ _tag: 'Right' }, 'object { _tag }'],
    [{ isOk: true, value: 1 }, 'object { isOk, value }'],
    [{ isOk: () => true }, 'object { isOk }'],
  ])('refuses %p, quoting the stage', (value, found) => {
    const give = () => value;
    for (const [run, stage] of [
      [() => pipeRes`1 |> ok |> give(2, 3) |> boom`, 'give(2, 3)'],
      [() => pipeRes`1 |> (inc, give)`, '(inc, give)'],
      [() => pipeRes(1, ok, give), 'give'],
    ]) {
      expect(run).toThrow(TypeError);
      expect(run).toThrow(`\`${stage}\` gave ${found}, not a Result.\n`);
    }
  });

  test.each([later(ok(1)), { then() {} }])('refuses the thenable %p, and says `await`', (value) => {
    expect(() => pipeRes`1 |> () => value |> boom`).toThrow(
      new TypeError('`() => value` gave a promise, with no `await`.\nPut `await` before it.'),
    );
  });

  test('lets an exception through', () => {
    expect(() => pipeRes`1 |> ok |> boom`).toThrow('boom');
  });
});

describe('pipeOpt', () => {
  test('gives every stage the head, evaluated once, and stops at the first Some', () => {
    const log = logger();
    const miss = (id) => void log(`miss ${id}`);
    expect(pipeOpt`log(7) |> miss |> as number |> (inc, miss) |> & |> % * 2 |> boom`).toBe(14);
    expect(log.entries).toEqual([7, 'miss 7', 'miss 8']);
  });

  test('gives the last None as it was returned', () => {
    expect(pipeOpt`1 |> () => undefined |> () => null`).toBe(null);
    expect(pipeOpt`1 |> () => null |> () => undefined |> &`).toBe(undefined);
  });

  test.each([[0], [''], [false], [NaN], [[]], [{ _tag: 'Some' }], [{ some: false }], [{ isJust: false }], [inc]])(
    '%p is a Some of itself',
    (value) => {
      expect(pipeOpt`value |> % |> boom`).toBe(value);
      expect(pipeMaybe`value |> [%]`[0]).toBe(value);
    },
  );

  test('refuses a thenable, from the last stage too', async () => {
    expect(() => pipeOpt`1 |> later |> inc`).toThrow(/`later`.*`await`/);
    expect(() => pipeOpt`1 |> later`).toThrow(TypeError);
    expect(pipeOpt`null |> await later |> await later(2, %)`).toBe(2);
  });
});

describe('pipeMaybe', () => {
  test('stops at the first None, the head included', () => {
    expect(pipeMaybe`({ a: { b: 0 } }) |> .a |> .b |> inc`).toBe(1);
    expect(pipeMaybe`({ a: null }) |> .a |> boom(boom())`).toBe(null);
    expect(pipeMaybe`undefined |> boom`).toBe(undefined);
  });

  test('unwraps a Some for the next stage, but not at the end', () => {
    const some = (value) => ({ _tag: 'Some', value });
    expect(pipeMaybe`some(1) |> & |> some(% + 1) |> as number`).toEqual(some(2));
    expect(pipeMaybe`some(1)`).toEqual(some(1));
  });

  test('refuses a thenable head unless it is awaited', async () => {
    expect(() => pipeMaybe`later(1) |> inc`).toThrow(/`later\(1\)`.*`await`/);
    expect(pipeMaybe`later(null) |> await |> boom`).toBe(null);
  });
});

test('ignore runs the stages and gives undefined', () => {
  const log = logger();
  expect([ignore`1 |> inc |> log`, ignore(5, log), ignore`log(6)`]).toEqual([undefined, undefined, undefined]);
  expect(log.entries).toEqual([2, 5, 6]);
});

describe('flow', () => {
  test('is a function of one argument', () => {
    const parse = flow`.trim() |> Number`;
    expect([' 1', '2 '].map(parse)).toEqual([1, 2]);
    expect(parse).toHaveLength(1);
    expect([flow`n => n + 1`(1), flow``(1), flow()(1), flow('inc |> inc')(1)]).toEqual([2, 1, 1, 3]);
  });

  test('is async only if one of its own stages awaits', async () => {
    await expect(flow`await later |> inc`(1)).resolves.toBe(2);
    await expect(flow`await |> inc`(later(1))).resolves.toBe(2);
    await expect(flow`% + pipe('1 |> await later')`(1)).resolves.toBe(2);
    expect(flow`[%, async () => await 1] |> .length`(1)).toBe(2);
    expect(flow`${await later(inc)}`(1)).toBe(2);
  });

  test('evaluates holes and arguments once, and stages at each call', () => {
    const log = logger();
    const fromText = flow`${log('hole', inc)} |> % + log('stage', 1)`;
    const fromArguments = flow(log('argument', inc), [inc]);
    expect([fromText(1), fromText(2), fromArguments(1), fromArguments(2)]).toEqual([3, 4, 3, 4]);
    expect(log.entries).toEqual(['hole', 'argument', 'stage', 'stage']);
  });

  test('each flow keeps its own holes, and each call its own values', async () => {
    const adders = [];
    for (let n = 0; n < 2; n++) adders.push(flow`% + ${n} |> await later(%) + %`);
    expect(await Promise.all([adders[0](1), adders[1](1), adders[1](5)])).toEqual([2, 4, 12]);
  });
});

describe('the call form', () => {
  test('evaluates every argument first, even past an early return', () => {
    const log = logger();
    const stage = (name, result) => log(`make ${name}`, () => log(`run ${name}`, result));
    pipeRes(log('head'), stage('a', err(1)), [stage('b'), [stage('c')]]);
    expect(log.entries).toEqual(['head', 'make a', 'make b', 'make c', 'run a']);
  });

  test('calls what a variable held when the call began', () => {
    let second = inc;
    expect(pipe(1, (n) => ((second = boom), n), second)).toBe(2);
  });

  test('keeps no receiver', () => {
    const obj = {
      self() {
        return this;
      },
    };
    expect(pipe(1, obj.self)).toBe(undefined);
  });

  test('any lone argument but a quoted string is the head', () => {
    const text = '1 |> inc';
    expect([pipe(text), pipe(`1 |> inc`), pipe('1 |> inc'), pipe('1 |> inc', String)]).toEqual([text, text, 2, text]);
  });

  test('runs each macro', () => {
    expect(pipe(1, [inc, [], [inc, (n) => [n]]], ([n]) => n * 2)).toBe(6);
    expect(pipeRes(1, [inc, ok], ok)).toEqual(ok(2));
    expect(pipeOpt(1, () => null, inc, boom)).toBe(2);
    expect(pipeMaybe(1, inc, () => null, boom)).toBe(null);
  });

  test('a stage that is no function is named in the TypeError', () => {
    const missing = undefined;
    expect(() => pipe(1, missing)).toThrow(/missing\d* is not a function/);
  });
});

test('tap calls a function and gives the value', () => {
  const log = logger();
  expect(pipe`1 |> tap(n => log(n * 10)) |> inc`).toBe(2);
  expect(log.entries).toEqual([10]);
});
