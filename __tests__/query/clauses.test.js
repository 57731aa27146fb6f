const { onEveryPath } = require('./support.js');

const data = {
  xs: [3, 1, 2, 1],
  pairs: [
    ['a', 1],
    ['b', 2],
    ['a', 3],
  ],
  x: 100,
};

onEveryPath((rows) => {
  test.each([
    ['from x in xs select x', [3, 1, 2, 1]],
    ['from c in "hi" select c', ['h', 'i']],
    ['from [k, v] in new Map(pairs) select k + v', ['a3', 'b2']],
    ['from { a = 1, b = a + 1, ...rest } in [{ c: 0 }] select [a, b, rest]', [[1, 2, { c: 0 }]]],
    ['from a in [1, 2] from b in [a, a * 10] where b !== 2 select [a, b].join()', ['1,1', '1,10', '2,20']],
    ['from x in xs let x = x * 10 let { y } = { y: x + 1 } select y', [31, 11, 21, 11]],
    ['from x in [[1], [2]] from x in x select { x }', [{ x: 1 }, { x: 2 }]],
    ['from y in xs where y < x let x = y select x', [3, 1, 2, 1]],
    ['from oql in xs select -oql into y select y + x', [97, 99, 98, 99]],
    ['from x in xs where x > 1 where x < 3 select x', [2]],
    ['from x in xs select x distinct', [3, 1, 2]],
    ['from [k, v] in pairs distinct by k select v', [1, 2]],
    ['from x in xs skip 1 take 2 select x', [1, 2]],
    ['from x in xs select x take 3 skip 1', [1, 2]],
    ['from x in xs skip 1.9 take "2" select x', [1, 2]],
    ['from x in xs take Infinity select x skip 9', []],
    ['from x in xs take 2 from y in [x, x] take 3 select y', [3, 3, 1]],
    ['from x in xs take 3 orderby x select x', [1, 2, 3]],
    ['from [k, v] in pairs orderby k orderby v desc select v', [3, 1, 2]],
    ['from [k, v] in pairs orderby k where true orderby v desc select v', [3, 2, 1]],
    ['from x in xs orderby x select 0', [0, 0, 0, 0]],
    ['from [k, v] in pairs group v by k into { key, items } select key + items', ['a1,3', 'b2']],
    ['from x in xs group x by x into g group g.key by g.count() into g select [g.key, ...g].join()', ['1,3,2', '2,1']],
    ['from x in xs select (from y in xs where y < x select y).count()', [3, 0, 2, 0]],
    ['from x in [2] select Array.from(from x in [x, x] select x * x)', [[4, 4]]],
    ['from x in [1] select (() => { try {} catch {} /[(]/.test(x); function f() {} /[)]/; return x; })()', [1]],
    ['from x in [1] select { valueOf: () => 6 } / 2', [3]],
    ['from x in [1] select () => x into f select f.name', ['']],
    ['from x in (from y in xs where y > 1 select y) select x', [3, 2]],
    ['from from in [[0]] let select = (from[0] in xs) where (from) select select', [true]],
  ])('%s', async (text, expected) => expect(await rows(text, data)).toEqual(expected));

  test('a name that has gone out of scope means the variable at the call site again', async () => {
    expect(
      await rows('from r in [1] select (x => (from x in [1] select -x into y select y + x).first())(100)'),
    ).toEqual([99]);
  });

  test('a query may end with its groups', async () => {
    const groups = await rows('from [k, v] in pairs group v by k take 1', data);
    expect(JSON.stringify(groups)).toBe('[{"key":"a","items":[1,3]}]');
    expect(Object.keys(groups[0])).toEqual(['key', 'items']);
    expect([[...groups[0]], groups[0].sum(), groups[0].max((v) => -v)]).toEqual([[1, 3], 4, -1]);
  });

  test('a closure keeps the variables of its own row', async () => {
    const readers = await rows(
      'from a in [1, 2] from b in "xy" let c = a + b orderby a from d in [0] select () => c + a',
    );
    expect(readers.map((read) => read())).toEqual(['1x1', '1y1', '2x2', '2y2']);
  });

  test('flattening takes no stack', async () => {
    const text = 'from xs in lists from x in xs select x';
    expect(await rows(text, { lists: [new Array(500_000).fill(0)] })).toHaveLength(500_000);
    expect(await rows(text, { lists: Array.from({ length: 50_000 }, () => []) })).toEqual([]);
  });

  test('a large source gives an array of just the rows', async () => {
    const xs = Array.from({ length: 20_000 }, (_, index) => index);
    expect(await rows('from x in xs where x % 10000 === 1 select x', { xs })).toStrictEqual([1, 10_001]);
    expect(await rows('from x in xs from y in [x, x] select y', { xs })).toHaveLength(40_000);
  });

  test('shadowed globals do no harm', async () => {
    const text =
      'from Array in [[2, 1]] let Map = 0 from Symbol in (from a in Array select a).toArray() orderby Symbol select Symbol';
    expect(await rows(text)).toEqual([1, 2]);
  });

  test.each(['take -1', 'skip NaN', 'take undefined'])('`%s` is a RangeError', async (clause) => {
    await expect(rows(`from x in [] ${clause} select x`)).rejects.toMatchObject({ name: 'RangeError' });
  });

  test.each(['null', '5', '{}'])('the source %s is a TypeError', async (source) => {
    await expect(rows(`from x in ${source} select x`)).rejects.toThrow(/iterable/);
  });
});
