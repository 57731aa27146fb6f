const { evaluate, onEveryPath } = require('./support.js');

const data = {
  as: [
    { id: 1, n: 1 },
    { id: 2, n: 2 },
    { id: null, n: 3 },
    { id: 1, n: 4 },
  ],
  bs: [
    { id: 1, m: 2, owner: { id: 2 } },
    { id: null, m: 9, owner: null },
    { id: 1, m: 5, owner: null },
  ],
  no: false,
};

onEveryPath((rows) => {
  test.each([
    ['join b in bs on a.id === b.id select [a.n, b.m]', '1,2 1,5 4,2 4,5'],
    ['join b in bs on b.id == a.id select [a.n, b.m]', '1,2 1,5 4,2 4,5'],
    ['join b in bs on a.id equals b.id && a.n + 1 equals b.m select [a.n, b.m]', '1,2 4,5'],
    ['join b in bs on (a.id equals b.id && (a.n + 1 equals b.m)) select [a.n, b.m]', '1,2 4,5'],
    ['join b in bs on b.id === (a.id ?? 1) && b.m < 3 select [a.n, b.m]', '1,2 3,2 4,2'],
    ['join { id, m } in bs on id === a.id && m > a.n select [a.n, m]', '1,2 1,5 4,5'],
    ['join b in bs on b.owner && b.owner.id === a.id select [a.n, b.m]', '2,2'],
    ['join b in bs on a.id && a.id.toFixed() === String(b.id) && b.owner === null select [a.n, b.m]', '1,5 4,5'],
    ['join b in bs on no && a.id === b.id select a.n', ''],
    ['join b in bs on [a.id] === [b.id] where !a.id select [a.n, b.m]', '3,9'],
    ['join b in bs on a.id === b.id && a.n * 3 === b.m select a.n', ''],
    ['join b in bs on a.id === [b.id][0] && a.n === b.m - 1 join c in bs on c.m === b.m select [a.n, c.m]', '1,2 4,5'],
    ['join { id, m } in bs on a.id === id && m > a.n into g select g.map(b => b.m)', '2,5   5'],
    ['join b in bs on a.id === b.id into [first] select first?.m ?? 0', '2 0 0 2'],
    ['join b in bs on a.id === b.id into g select g.reverse()[0]?.m ?? 0', '5 0 0 5'],
    ['left join b in bs on a.id === b.id select [a.n, b?.m]', '1,2 1,5 2, 3, 4,2 4,5'],
    ['left join b in bs on a.id === b.id && b.m < a.n select [a.n, b?.m]', '1, 2, 3, 4,2'],
    ['left join b in bs on a.n > 1 && a.id === b.id select [a.n, b?.m]', '1, 2, 3, 4,2 4,5'],
    ['semi join b in bs on a.id === b.id select a.n', '1 4'],
    ['semi join b in bs on a.id === b.id && b.m < a.n select a.n', '4'],
    ['anti join b in bs on a.id === b.id select a.n', '2 3'],
    ['anti join b in bs on a.id === b.id && a.n > 1 select a.n', '1 2 3'],
    ['anti join b in bs on a.id === b.id && b.m < a.n join b in bs on b.m === a.n select a.n', '2'],
  ])('from a in as %s', async (text, expected) => {
    expect((await rows(`from a in as ${text}`, data)).join(' ')).toBe(expected);
  });

  test('the part of a key is no key', async () => {
    const text = 'from a in [1, [1], [], [1, 2]] join b in [[1, 2]] on a === b select a';
    expect(await rows(text)).toEqual([[1, 2]]);
  });

  test("a join's pattern runs once for each inner row", async () => {
    let calls = 0;
    const text = 'from a in [1, 1] join { id, stamp = next() } in [{ id: 1 }] on a === id select stamp';
    expect(await rows(text, { next: () => ++calls })).toEqual([1, 1]);
  });
});

test.each([
  ['more', (n) => n > 8000],
  ['fewer', (n) => n < 9000],
])('a large join has no holes when it gives %s rows than its first suggest', (_, isKept) => {
  const xs = Array.from({ length: 30000 }, (_, n) => (isKept(n) ? 1 : 0));
  const rows = evaluate('oql`from x in xs join y in [1] on x === y select y`.toArray()', { xs });
  expect(rows).toStrictEqual(xs.filter(Boolean));
});
