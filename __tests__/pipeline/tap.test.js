import { flow, pipe, pipeRes } from 'pipe.macro';
import * as runtime from 'pipe.macro/runtime';
import { ok, tap, tap as peek } from 'pipe.macro/runtime';

const { evaluate, logger } = require('./support.js');

function slowly() {
  const log = logger();
  const save = (value) => new Promise(setImmediate).then(() => log(`saved ${value}`));
  return { log, save };
}

test.each([
  ['await tap(f)', async (save, next) => pipe`1 |> await tap(save) |> next`],
  ['a bare await after it', async (save, next) => pipe`1 |> tap(save) |> await |> next`],
  ['with a topic', async (save, next) => pipe`1 |> await tap(%, save) |> next`],
  ['with a topic and a bare await', async (save, next) => pipe`1 |> tap(%, save) |> await |> next`],
  ['at the end of a tuple', async (save, next) => pipe`'1' |> await (Number, tap(save)) |> next`],
  ['under another name', async (save, next) => pipe`1 |> await peek(save) |> next`],
  ['from a namespace', async (save, next) => pipe`1 |> await runtime.tap(save) |> next`],
  ['in a flow', (save, next) => flow`await tap(save) |> next`(1)],
  ['in pipeRes', async (save, next) => pipeRes`1 |> (await tap(save), ok) |> (next, ok)`.value],
])('%s waits for the effect, and lets its rejection reach the caller', async (_, run) => {
  const { log, save } = slowly();
  expect(await run(save, log)).toBe(1);
  await expect(run(() => Promise.reject(new Error('full')), log)).rejects.toThrow('full');
  expect(log.entries).toEqual(['saved 1', 1]);
});

test('a plain tap does not wait', () => {
  const { log, save } = slowly();
  expect([pipe`1 |> tap(save) |> log`, log.entries]).toEqual([1, [1]]);
});

test('another tap is called as it is written', async () => {
  const own = (value, effect) => [value, effect];
  expect(await evaluate('async () => pipe`1 |> await tap(2)`', { tap: own })()).toEqual([1, 2]);
});

test('tap(f) alone is the stage', () => {
  const log = logger();
  expect([pipe(1, tap(log)), flow(tap(log), String)(2), [3].map(tap(log)), tap(undefined, log)]).toEqual([
    1,
    '2',
    [3],
    undefined,
  ]);
  expect(log.entries).toEqual([1, 2, 3, undefined]);
});

test('an effect that is no function is refused', async () => {
  const refusal = /^`tap` got undefined as its effect, not a function\.\nPass the function/;
  expect(() => tap(undefined)).toThrow(refusal);
  expect(() => pipe`1 |> tap(undefined)`).toThrow(refusal);
  await expect((async () => pipe`1 |> await tap(undefined)`)()).rejects.toThrow(refusal);
});
