import { EventEmitter, on } from 'node:events';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import oql from 'oql.macro';
import { Pipe } from 'pipe.macro/runtime';

const { logger } = require('./support.js');

/** The average of the last two inputs, and `undefined` while it warms up. */
function movingAverage() {
  let last;
  return Pipe.from((n) => {
    const average = last === undefined ? undefined : (last + n) / 2;
    last = n;
    return average;
  });
}

function* watched(log) {
  try {
    for (let n = 1; ; n++) yield log(n);
  } finally {
    log('closed');
  }
}

async function* later(items) {
  yield* items;
}

async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

describe.each([
  ['an iterable', (items) => items],
  ['an async iterable', later],
])('over %s', (_, source) => {
  test('gives one output for each item, missing ones too', async () => {
    expect(await all(movingAverage().over(source([1, 3, 7])))).toEqual([undefined, 2, 5]);
    expect(await all(Pipe.identity().over(source([null, undefined, 0])))).toEqual([null, undefined, 0]);
  });

  test('is lazy, and closes the items on an early exit', async () => {
    const log = logger();
    const outputs = Pipe.from(String).over(source(watched(log)));
    expect(log.entries).toEqual([]);
    for await (const output of outputs) if (output === '2') break;
    expect(log.entries).toEqual([1, 2, 'closed']);
  });

  test('closes the items when the pipe throws', async () => {
    const log = logger();
    await expect(all(Pipe.from(() => JSON.parse('')).over(source(watched(log))))).rejects.toThrow('JSON');
    expect(log.entries).toEqual([1, 'closed']);
  });
});

test('over an array it is synchronous, and each pass goes on from the state of the pipe', () => {
  const outputs = movingAverage().over([1, 3]);
  expect([...outputs, ...outputs]).toEqual([undefined, 2, 2, 2]);
});

test('a query skips the outputs that are missing', async () => {
  expect(oql`from n in movingAverage().over([1, 3, 7]) where n !== undefined select n`.toArray()).toEqual([2, 5]);
  const query = oql.async`from n in movingAverage().over(later([1, 3, 7])) where n !== undefined select n`;
  expect(await query.toArray()).toEqual([2, 5]);
});

test('it listens to a source that pushes from the moment that it is asked for its iterator', async () => {
  const input = new PassThrough();
  const iterator = Pipe.from(Number).over(createInterface({ input }))[Symbol.asyncIterator]();
  input.end('1\n2\n');
  await new Promise(setImmediate);
  expect(await all(iterator)).toEqual([1, 2]);
});

test('return() reaches a source that is idle', async () => {
  const bus = new EventEmitter();
  const iterator = Pipe.identity().over(on(bus, 'e'))[Symbol.asyncIterator]();
  const waiting = iterator.next();
  await iterator.return();
  expect([(await waiting).done, bus.listenerCount('e')]).toEqual([true, 0]);
});

test.each([
  [undefined, '`over` got undefined, not an iterable.\nPass an array'],
  [Promise.resolve([]), '`over` got promise, not an iterable.\nPut `await`'],
])('%p is refused at once', (items, message) => {
  expect(() => Pipe.identity().over(items)).toThrow(message);
});
