import oql from 'oql.macro';
import { EventEmitter, on } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import zlib from 'node:zlib';
import { execFileSync } from 'node:child_process';
import { compile, root } from '../support/compile.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'oql-streams-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function file(name, contents) {
  fs.writeFileSync(path.join(folder, name), contents);
  return path.join(folder, name);
}
const linesOf = (input) => readline.createInterface({ input });
const lines = (name) => linesOf(fs.createReadStream(name));

async function* slowly(...items) {
  await sleep(100);
  yield* items;
}

/** Jest hides an unhandled rejection, so such a program gets a process of its own. Gives what `query` ends with. */
function outcomeOf(query) {
  const program = `
    import oql from 'oql.macro';
    const sleep = require('node:timers/promises').setTimeout;
    ${slowly.toString().replace(/await .*/, 'await sleep(100);')}
    oql.async\`${query}\`.toArray().then((rows) => console.log(rows.join()), (error) => console.log(error.code ?? error));`;
  return execFileSync(process.execPath, ['-e', compile(program)], { cwd: root, encoding: 'utf8' }).trim();
}

test('a join loses no line of the files that it reads late', async () => {
  const one = file('one', 'a');
  const query = oql.async`from a in lines(one) join b in lines(one) on a === b join c in lines(one) on a === c select c`;
  expect(await query.toArray()).toEqual(['a']);
});

test('two long files join whole, the first through gunzip', async () => {
  const text = Array.from({ length: 50000 }, (_, index) => index).join('\n');
  const [packed, plain] = [file('packed', zlib.gzipSync(text)), file('plain', text)];
  const unpacked = linesOf(fs.createReadStream(packed).pipe(zlib.createGunzip()));
  expect(await oql.async`from a in unpacked join b in lines(plain) on a === b select a`.count()).toBe(50000);
});

test('a file joins a source that is slow to start', async () => {
  const name = file('late', 'a\nb');
  expect(await oql.async`from a in slowly('b') join b in lines(name) on a === b select b`.toArray()).toEqual(['b']);
});

test.each([
  ["from a in slowly(1) join b in require('node:fs').createReadStream('missing') on a === b select b", 'ENOENT'],
  ["from u in [sleep(100, 1), Promise.reject('second')] select u", 'second'],
  ["from u in [sleep(100, 1), Promise.reject('second')] take 1 select u", '1'],
  ["from a in slowly() join b in Promise.reject('unread') on a === b select b", ''],
])('an early failure does not end the process: %s', (query, outcome) => expect(outcomeOf(query)).toBe(outcome));

test('a lazy thenable runs once, and only when it is reached', async () => {
  const lazy = { then: jest.fn((resolve) => resolve([1])) };
  await oql.async`from a in [] join b in lazy on a === b select b`.toArray();
  expect(lazy.then).not.toHaveBeenCalled();
  expect(await oql.async`from a in [1, 1] join b in lazy on a === b select b`.toArray()).toEqual([1, 1]);
  expect(lazy.then).toHaveBeenCalledTimes(1);
});

test('streams that were never read are closed without an error', async () => {
  const stream = fs.createReadStream(file('unread', 'a'));
  const cancel = jest.fn();
  const web = new ReadableStream({ cancel });
  await oql.async`from a in [] join b in stream on a === b join c in web on a === c select b`.toArray();
  expect([stream.destroyed, stream.errored, cancel.mock.calls.length]).toEqual([true, null, 1]);
});

test('`take 0` touches no source', async () => {
  const stream = Readable.from([1]);
  expect(await oql.async`from a in stream take 0 select a`.toArray()).toEqual([]);
  expect(await stream.toArray()).toEqual([1]);
});

test('`return()` reaches a source that is idle', async () => {
  const bus = new EventEmitter();
  const iterator = oql.async`from [e] in on(bus, 'e') select e`[Symbol.asyncIterator]();
  const waiting = iterator.next();
  await sleep(10);
  await iterator.return();
  expect(await waiting).toMatchObject({ done: true });
  expect(bus.listenerCount('e')).toBe(0);
});

test('`mapConcurrent` keeps the order and the limit', async () => {
  let [active, most] = [0, 0];
  const load = async (delay) => {
    most = Math.max(most, ++active);
    await sleep(delay);
    active--;
    return delay;
  };
  expect(await oql.async`from n in [30, 1, 20, 2] select n`.mapConcurrent(load, 2).toArray()).toEqual([30, 1, 20, 2]);
  expect(most).toBe(2);
});
