const { evaluate, onEveryPath } = require('./support.js');

const sales = [
  { day: 3, region: 'N', price: 30 },
  { day: 1, region: 'N', price: 10 },
  { day: 2, region: 'S', price: 5 },
  { day: 4, region: 'N', price: 30 },
  { day: 5, region: 'S', price: null },
];

onEveryPath((rows) => {
  const column = (selected, globals) =>
    rows(`from s in sales orderby s.day window s.price by s.region into w select ${selected}`, { sales, ...globals });

  test.each([
    ['w.key + w.index + w.length', ['N03', 'S02', 'N13', 'N23', 'S12']],
    ['w.lag()', [undefined, undefined, 10, 30, 5]],
    ['w.lead(2)', [30, undefined, undefined, undefined, undefined]],
    ['w.rank()', [1, 1, 2, 2, 2]],
    ['w.denseRank(p => p > 7)', [1, 1, 1, 1, 1]],
    ['w.ntile(2)', [1, 1, 1, 2, 2]],
    ['w.sum()', [70, 5, 70, 70, 5]],
    ['w.soFar().sum(p => p && p * 2)', [20, 10, 80, 140, 10]],
    ['w.soFar().count()', [1, 1, 2, 3, 2]],
    ['w.soFar().length', [1, 1, 2, 3, 2]],
    ['w.count(p => p > s.price)', [2, 0, 0, 0, 1]],
    ['w.frame(1).average()', [10, 5, 20, 30, 5]],
    ['w.frame(0, Infinity).max()', [30, 5, 30, 30, undefined]],
    ['w.frame(1, 1).items.join()', ['10,30', '5,', '10,30,30', '30,30', '5,']],
    ['(from p in w where p > 10 select p).count()', [2, 0, 2, 2, 0]],
  ])('%s', async (selected, expected) => expect(await column(selected)).toEqual(expected));

  test('a later `where` leaves the partition alone, and a query may have several windows', async () => {
    const text =
      'from n in [1, 2, 3, 4] window n into all where n > 2 window n into kept select [all.sum(), kept.sum(), all.key]';
    expect(await rows(text)).toEqual([
      [10, 7, undefined],
      [10, 7, undefined],
    ]);
  });

  test('a closure keeps the view of its own row', async () => {
    const views = await rows('from n in [5, 6] window n into w select () => [w.index, w.soFar().sum()]');
    expect(views.map((view) => view())).toEqual([
      [0, 5],
      [1, 11],
    ]);
  });

  test('one NaN or huge number does not spoil the frames after it', async () => {
    expect(await rows('from n in [NaN, 1e30, 1, 2] window n into w select w.frame(1).sum()')).toEqual([
      NaN,
      NaN,
      1e30,
      3,
    ]);
  });

  test('a `take` does not reach a sort across a window', async () => {
    expect(
      await rows('from n in xs orderby n window n into w take 1 select w.length', { xs: [...Array(99).keys()] }),
    ).toEqual([99]);
  });

  test.each(['w.sum(read)', 'w.soFar().max(n => read(n))', 'w.rank(read)'])(
    '%s reads each value once',
    async (selected) => {
      const read = jest.fn((n) => n);
      await rows(`from n in xs window n into w select ${selected}`, { xs: [...Array(50).keys()], read });
      expect(read).toHaveBeenCalledTimes(50);
    },
  );

  test('the new words are still names', async () => {
    const text = 'from window in [1] let right = window + 1 let full = right + 1 select [window, right, full]';
    expect(await rows(text)).toEqual([[1, 2, 3]]);
  });
});

test('a selector sees a variable as the loop has left it', () => {
  const code = `(() => {
    const seen = [];
    let rate = 1;
    for (const total of oql\`from n in [1, 2] window n into w select w.sum(x => x * rate)\`) seen.push(total), rate++;
    return seen;
  })()`;
  expect(evaluate(code)).toEqual([3, 6]);
});

test('a total stays linear through a `let`, in a loop that fills an object', () => {
  const read = jest.fn((row) => row.n);
  const query = 'oql`from r in rs window r into w let s = w.soFar() select [r.n, s.sum(x => read(x) + x.n)]`';
  const rs = [1, 2, 3].map((n) => ({ n }));
  const out = {};
  evaluate(`(() => { for (const [n, total] of ${query}) out[n] = total; })()`, { rs, read, out });
  expect(out).toEqual({ 1: 2, 2: 6, 3: 12 });
  expect(read).toHaveBeenCalledTimes(3);
});
