const { onEveryPath } = require('./support.js');

const invalid = new Date(NaN);
const money = { valueOf: () => 2.5 };

onEveryPath((rows) => {
  const sorted = (xs, how = '') => rows(`from x in xs orderby x ${how} select x`, { xs });

  test.each([
    [
      ['a', 'b', 'c'],
      [null, null],
    ],
    [
      [-Infinity, -1.5, 0, 1n, 2, money, 2n ** 70n, Infinity],
      [NaN, undefined, invalid, null],
    ],
    [['B', 'a', 'ä', '😀', '\uffff'], []],
    [[false, true, -5, new Date(-9), new Date(1), '', []], []],
    [[[], [1], [1, 2], [1, 'a'], [1, null], [2], [null]], [null]],
  ])('%p, then the missing %p in both directions', async (ascending, missing) => {
    const shuffled = [...missing, ...ascending.slice(2).reverse(), ...ascending.slice(0, 2)];
    expect(await sorted(shuffled)).toEqual([...ascending, ...missing]);
    expect(await sorted(shuffled, 'descending')).toEqual([...ascending.toReversed(), ...missing]);
  });

  test('a `let` after a sort runs for each row, though nothing reads it', async () => {
    const seen = [];
    expect(await rows('from x in [2, 1] orderby x let n = seen.push(x) select x', { seen })).toEqual([1, 2]);
    expect(seen).toEqual([1, 2]);
  });

  test('a comparator sees no missing key', async () => {
    const xs = [null, { n: 1 }, NaN, { n: 2 }];
    expect(await sorted(xs, 'desc using (a, b) => a.n - b.n')).toEqual([{ n: 2 }, { n: 1 }, null, NaN]);
  });

  test.each([[[{}]], [[1, Symbol()]], [[[0, {}], [1]]]])('%p has no order', async (xs) => {
    await expect(sorted(xs)).rejects.toThrow(/using/);
  });

  test('a bad key throws even where `take` has no use for its row', async () => {
    const xs = [...Array.from({ length: 100 }, (_, n) => [n, n]), [500, {}]];
    await expect(rows('from [a, b] in xs orderby a, b take 1 select a', { xs })).rejects.toThrow(/using/);
  });

  describe.each([
    ['integers', (n) => n - 50],
    ['floats', (n) => (n === 50 ? -0 : (n % 10 ? n - 50 : 0) / 7)],
    ['Dates', (n) => new Date((n - 50) * 1e11)],
    ['strings', (n) => `k${n}`],
  ])('%s', (_, keyOf) => {
    test.each([40, 2000])('%p rows sort stably, whole and for a `take`', async (length) => {
      const xs = Array.from({ length }, (_, id) => ({ id, key: id % 13 ? keyOf((id * 37) % 101) : null, odd: id % 2 }));
      const byKey = (a, b) => (a.key === null) - (b.key === null) || (a.key < b.key) - (a.key > b.key);
      const ids = (compare) => xs.toSorted(compare).map(({ id }) => id);
      expect(await rows('from x in xs orderby x.key desc select x.id', { xs })).toEqual(ids(byKey));
      expect(await rows('from x in xs orderby x.key desc select x.id skip 2 take 3', { xs })).toEqual(
        ids(byKey).slice(2, 5),
      );
      expect(await rows('from x in xs orderby x.odd, x.key desc take 300 select x.id', { xs })).toEqual(
        ids((a, b) => a.odd - b.odd || byKey(a, b)).slice(0, 300),
      );
    });
  });
});
