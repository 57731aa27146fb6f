const { onEveryPath, watched } = require('./support.js');

const data = {
  as: [{ id: 1 }, { id: 2 }, { id: null }],
  bs: [
    { name: 'x', a: 3 },
    { name: 'y', a: 1 },
    { name: 'z', a: null },
    { name: 'w', a: 1 },
  ],
};

onEveryPath((rows) => {
  const pairs = async (clauses, globals) =>
    (
      await rows(`from a in as ${clauses} select [a ? String(a.id) : '-', b?.name ?? '-'].join('')`, {
        ...data,
        ...globals,
      })
    ).join(' ');

  test.each([
    ['right join b in bs on b.a === a.id', '1y 1w -x -z'],
    ['full join b in bs on b.a === a.id', '1y 1w 2- null- -x -z'],
    ["right join b in bs on b.a === a.id && b.name !== 'y'", '1w -x -y -z'],
    ['full join b in bs on a.id > 1 && b.a === a.id', '1- 2- null- -x -y -z -w'],
    ["full join b in bs on b.a === a.id && b.name + a.id === 'w1'", '1w 2- null- -x -y -z'],
    ['full join b in bs on b.a === a.id && b.a * 2 === a.id + 1', '1y 1w 2- null- -x -z'],
    ['where false right join b in bs on b.a === a.id', '-x -y -z -w'],
    ['take 0 right join b in bs on b.a === a.id', '-x -y -z -w'],
    ['take 1 full join b in bs on b.a === a.id take 3', '1y 1w -x'],
    ['take while a.id > 1 right join b in bs on b.a === a.id', '-x -y -z -w'],
    ['right join b in bs on b.a === a.id where a?.id === 1', '1y 1w'],
    ['orderby a.id desc full join b in bs on b.a === a.id orderby b?.name', '1w -x 1y -z 2- null-'],
  ])('%s', async (clauses, expected) => expect(await pairs(clauses)).toBe(expected));

  test('every earlier variable is undefined, through two outer joins', async () => {
    const text = `from { id } in [{ id: 1 }] let twice = id * 2
      right join b in [1, 2] on b === id right join c in [2, 3] on c === b select [id, twice, b, c]`;
    expect(await rows(text)).toEqual([
      [undefined, undefined, 2, 2],
      [undefined, undefined, undefined, 3],
    ]);
  });

  test('a window before the join is read in it and after it', async () => {
    const text = `from n in [1, 2] window n into w right join b in [2, 6, 7] on b === w.soFar().sum((x) => x * 2)
      select [b, w?.rank((x) => -x)]`;
    expect(await rows(text)).toEqual([
      [2, 1],
      [6, 2],
      [7, undefined],
    ]);
  });

  test('an early end closes the outer source', async () => {
    const log = [];
    await pairs('right join b in bs on b.a === a.id take 1', { as: watched(data.as, log) });
    expect(log).toEqual(['open', 'pull', 'close']);
  });
});
