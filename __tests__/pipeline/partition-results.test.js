import oql from 'oql.macro';
import { err, ok } from 'pipe.macro/runtime';

describe.each([
  ['a query', (rows) => oql`from r in rows select r`.partitionResults()],
  ['an async query', (rows) => oql.async`from r in rows select r`.partitionResults()],
  ['a group', (rows) => oql`from r in rows group r by 'all'`.first().partitionResults()],
])('partitionResults on %s', (_, partition) => {
  test('gives every value and every error in order, of any shape', async () => {
    const rows = [err('a'), ok(undefined), ...(await Promise.allSettled([2, Promise.reject('b')]))];
    expect(await partition(rows)).toStrictEqual({ values: [undefined, 2], errors: ['a', 'b'] });
  });

  test('refuses a row that is no Result, also after a failure', async () => {
    await expect((async () => partition([err('a'), 3]))()).rejects.toThrow('`partitionResults()` gave number');
  });
});
