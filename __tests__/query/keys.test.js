const vm = require('node:vm');
const { onEveryPath } = require('./support.js');

class Point {}
const symbol = Symbol();

const EQUAL = [
  [[NaN], [NaN]],
  [0, -0],
  [2 ** 40, 2 ** 40],
  [1n, 1n],
  [new Date(5), new Date(5)],
  [new Date(5), vm.runInNewContext('new Date(5)')],
  [
    [1, [null, 'a']],
    [1, [null, 'a']],
  ],
  [
    { a: 1, b: [2] },
    { b: [2], a: 1 },
  ],
  [{ a: 1 }, Object.assign(Object.create(null), { a: 1 })],
  [{ a: 1 }, vm.runInNewContext('({ a: 1 })')],
  ['__proto__', '__proto__'],
];
const UNEQUAL = [
  [1, '1'],
  [1, 1n],
  [1, 2 ** 32 + 1],
  [new Date(5), 5],
  [[null], [undefined]],
  [[[1], 2], [[1, 2]]],
  [[[]], []],
  [[], {}],
  [['a', 1], { a: 1 }],
  [{ a: undefined }, {}],
  [{ [symbol]: 1 }, { [symbol]: 2 }],
  [JSON.parse('{"__proto__":1}'), {}],
  [new Point(), new Point()],
];

onEveryPath((rows) => {
  const counts = async (a, b) => [
    (await rows('from x in [a] join y in [b] on x === y select 0', { a, b })).length,
    (await rows('from x in [a, b] group x by x', { a, b })).length,
    (await rows('from x in [a, b] select x distinct', { a, b })).length,
  ];

  test.each(EQUAL)('%p equals %p', async (a, b) => expect(await counts(a, b)).toEqual([1, 1, 1]));
  test.each([NaN, new Date(NaN), null])('%p is one key, which no join matches', async (key) => {
    expect(await counts(key, key)).toEqual([0, 1, 1]);
  });
  test.each(UNEQUAL)('%p is not %p', async (a, b) => expect(await counts(a, b)).toEqual([0, 2, 2]));

  test('groups come in order of first appearance, under their first key', async () => {
    const text = 'from x in xs group x by x into g select [g.key, g.count()]';
    expect(await rows(text, { xs: ['__proto__', 'constructor', '__proto__'] })).toEqual([
      ['__proto__', 2],
      ['constructor', 1],
    ]);
    const keys = (await rows(text, { xs: ['z', 2, '2', 1, -0, 0, null, undefined] })).map(([key]) => key);
    expect(keys).toEqual(['z', 2, '2', 1, -0, null, undefined]);
  });

  test('a key written as an object stays that object', async () => {
    const text = 'from x in [1, 2, 3, 5] group x by { odd: x % 2, big: x > 3 } into g select [g.key, g.sum()]';
    expect(await rows(text)).toEqual([
      [{ odd: 1, big: false }, 4],
      [{ odd: 0, big: false }, 2],
      [{ odd: 1, big: true }, 5],
    ]);
  });

  test.each([
    ['[x[0], x[1]]', 3],
    ['[...x]', 3],
    ['{ a: x[0], a: x[1] }', 2],
    ['{ [x[0]]: 0 }', 2],
    ['[0, 0, 0, 0, 0, 0, 0, 0, x]', 3],
  ])('the written key %s makes %p groups', async (key, count) => {
    const xs = JSON.parse('[[1, 2], [[1], 2], [2, 1], [1, 2]]');
    expect(await rows(`from x in xs group x by ${key}`, { xs })).toHaveLength(count);
    expect(await rows(`from x in xs distinct by ${key} select x`, { xs })).toHaveLength(count);
  });

  test.each([1, -1, 1024, 2 ** 20, 0.5])('many keys in steps of %p stay apart', async (step) => {
    const xs = Array.from({ length: 3000 }, (_, index) => (index + 1) * step);
    expect(await rows('from x in [...xs, ...xs] select x distinct', { xs })).toEqual(xs);
  });

  test('a cyclic key is a TypeError', async () => {
    const key = { list: [] };
    key.list.push(key, key);
    await expect(rows('from x in [key] group x by x', { key })).rejects.toThrow(/cyclic.*\n.*id/);
  });
});
