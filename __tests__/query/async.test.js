import { Readable } from 'node:stream';
import oql from 'oql.macro';
import { evaluate, watched } from './support.js';

const later = (value) => new Promise((resolve) => setImmediate(resolve, value));

async function* stream(items, log = []) {
  try {
    for (const item of items) yield await later(item);
  } finally {
    log.push(await later('closed'));
  }
}

test('every source may be async, a promise, or hold promises', async () => {
  const query = oql.async`
    from a in later(stream([1, 2]))
    join b in [later(2), 1] on a === b
    from c in later([later(a * 10)])
    select later(c) into d
    select later(d + 1)
    distinct
  `;
  expect(await query.toArray()).toEqual([11, 21]);
});

test('rows are handled one at a time', async () => {
  const log = [];
  const visit = async (x) => (log.push(`start${x}`), await later(), log.push(`end${x}`));
  await oql.async`from x in [1, 2] where await visit(x) select x`.forEach((x) => visit(-x));
  expect(log.join(' ')).toBe('start1 end1 start-1 end-1 start2 end2 start-2 end-2');
});

test('methods await their callbacks', async () => {
  const query = oql.async`from x in [1, 2, 3] select x`.filter((x) => later(x > 1)).map(later);
  expect(await query.flatMap((x) => later(stream([x, x]))).sum(later)).toBe(10);
  expect(await query.find((x) => later(x > 2))).toBe(3);
  expect(await query.reduce((sum, x) => later(sum + x))).toBe(5);
});

test('a promise in a `let` stays one, through a sort too', async () => {
  const query = oql.async`from x in [1] let p = later(x) orderby x select p instanceof Promise`;
  expect(await query.toArray()).toEqual([true]);
});

test('an early exit waits for the source to close', async () => {
  const log = [];
  for await (const row of oql.async`from x in stream([1, 2], log) select x`) {
    log.push(row);
    break;
  }
  expect(log).toEqual([1, 'closed']);
});

test('an item that rejects closes its source', async () => {
  const log = [];
  const failing = { then: (_, reject) => reject(new Error('bad item')) };
  await expect(oql.async`from x in watched([failing], log) select x`.first()).rejects.toThrow('bad item');
  expect(log).toEqual(['open', 'pull', 'close']);
});

test('a source that rejects before it is read fails the run', async () => {
  const query = oql.async`from a in stream([1]) join b in Promise.reject(new Error('gone')) on a === b select a`;
  await expect(query.toArray()).rejects.toThrow('gone');
});

test.each([
  'where later(x) select x',
  'where later(x) && x select x',
  'where !later(x) select x',
  'orderby later(x) select x',
  'group x by [x, later(x)]',
  'distinct by { key: later(x) } select x',
  'join y in [1] on later(x) === y select x',
  'join y in [1] on x === y && later(y) select x',
])('`%s` asks for `await`', async (clauses) => {
  await expect(evaluate(`oql.async\`from x in [1] ${clauses}\``, { later }).toArray()).rejects.toThrow(/`await`/);
});

test('a subquery is synchronous, though its source may be awaited', async () => {
  const query = oql.async`from x in [2] select (from y in await later([x, x]) select y).sum() + 1`;
  expect(await query.toArray()).toEqual([5]);
});

test.each([
  ['Node.js', () => Readable.from([1, 2])],
  ['the web', () => Readable.toWeb(Readable.from([1, 2]))],
])('a second run over a stream of %s is refused', async (_, open) => {
  const query = oql.async`from x in open() select x`;
  expect(await query.toArray()).toEqual([1, 2]);
  await expect(query.toArray()).rejects.toThrow(/one-shot/);
});

test('JSON.stringify refuses rather than give no rows', () => {
  expect(() => JSON.stringify(oql.async`from x in [1] select x`)).toThrow(/toArray/);
});

test('the last, short chunk reaches a later flatMap', async () => {
  const chunks = oql.async`from n in [1, 2, 3] select n`.chunk(2);
  expect(await chunks.flatMap((chunk) => chunk).toArray()).toEqual([1, 2, 3]);
});
