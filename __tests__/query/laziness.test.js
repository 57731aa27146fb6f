const { evaluate, onEveryPath, watched } = require('./support.js');

onEveryPath((rows) => {
  test('an inner array that grows between outer rows is read only for the rows that reach it', async () => {
    const text = 'from x in [1, 2, 3] where ys.push(x) !== 2 from y in ys select x * 10 + y';
    expect(await rows(text, { ys: [] })).toEqual([11, 31, 32, 33]);
  });

  async function logOf(text) {
    const log = [];
    const note = (value) => (log.push(`note${value}`), value);
    const fail = () => {
      throw new Error('failed');
    };
    const sources = { as: watched([1, 2, 3], log, 'A'), bs: watched([1], log, 'B') };
    await rows(text, { ...sources, note, fail }).catch(({ message }) => log.push(message));
    return log.join(' ');
  }

  test.each([
    ['from a in as take 2 select note(a)', 'openA pullA note1 pullA note2 closeA'],
    ['from a in as orderby a select a take 0', ''],
    ['from a in as take 1 orderby a select note(a)', 'openA pullA closeA note1'],
    ['from a in as orderby a desc select note(a) take 1', 'openA pullA pullA pullA pullA note3'],
    ['from a in as from b in bs take 1 select a', 'openA pullA openB pullB closeB closeA'],
    ['from a in as take 1 from b in bs select a', 'openA pullA openB pullB pullB closeA'],
    ['from a in as from b in bs select fail()', 'openA pullA openB pullB closeB closeA failed'],
    ['from a in as join b in bs on a === fail(b) select a', 'openA pullA openB pullB closeB closeA failed'],
    ['from a in as join b in bs on a === b select a', 'openA pullA openB pullB pullB pullA pullA pullA'],
    ['from a in as where a > 5 join b in bs on a === b select a', 'openA pullA pullA pullA pullA'],
    [
      'from a in note([]) join b in note([2]) on a === b take note(0) skip ${note(1)} select a',
      'note1 note note2 note0',
    ],
  ])('%s', async (text, expected) => expect(await logOf(text)).toBe(expected));

  test('`take 2` leaves the third row alone', async () => {
    let closes = 0;
    function* source() {
      try {
        yield* [1, 2];
        throw new Error('third pull');
      } finally {
        closes++;
      }
    }
    expect(await rows('from x in source() take 2 select x', { source })).toEqual([1, 2]);
    expect(closes).toBe(1);
  });

  test("a row's error wins over one from closing, and the outer source is still closed", async () => {
    const log = [];
    const stubborn = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }), return: () => null.close }) };
    const variables = { as: watched([1], log), stubborn };
    await expect(rows('from a in as from b in stubborn select null.row', variables)).rejects.toThrow(/'row'/);
    await expect(rows('from a in as from b in stubborn select b take 1', variables)).rejects.toThrow(/'close'/);
    expect(log.filter((entry) => entry === 'close')).toHaveLength(2);
  });
});

describe('a stored query', () => {
  test('runs afresh each time, on its first arguments and the variables of the moment', () => {
    const state = { xs: [7, 8], factor: 1 };
    const query = evaluate('oql`from x in state.xs take 2 select x * state.factor`', { state });
    expect([[...query], [...query]]).toEqual([
      [7, 8],
      [7, 8],
    ]);
    Object.assign(state, { xs: [], factor: 2 });
    expect([...query]).toEqual([14, 16]);
  });

  test('does nothing before the first pull, and closes on an early exit', () => {
    const log = [];
    const query = evaluate('oql`from x in xs select x`', { xs: watched([1, 2], log) });
    query[Symbol.iterator]().return();
    expect(log).toEqual([]);
    const [first] = query;
    expect([first, log]).toEqual([1, ['open', 'pull', 'close']]);
  });

  test('keeps two runs apart, and stays finished', () => {
    const query = evaluate('oql`from x in [1, 2] from y in "ab" select x + y take 3`');
    const [a, b] = [query[Symbol.iterator](), query[Symbol.iterator]()];
    expect([a, a, b, a, a, a, b].map((run) => run.next().value)).toEqual([
      '1a',
      '1b',
      '1a',
      '2a',
      undefined,
      undefined,
      '1b',
    ]);
  });

  test.each(['from x in once select x', 'from y in [1] join x in once on x === y select x'])(
    'refuses a second run over a one-shot iterator: %s',
    async (text) => {
      for (const macro of ['oql', 'oql.async']) {
        const query = evaluate(`${macro}\`${text}\`.map(String)`, { once: new Set([1]).values() });
        expect(await query.toArray()).toEqual(['1']);
        await expect(async () => query.toArray()).rejects.toThrow(/one-shot/);
      }
    },
  );

  test('can refine itself', () => {
    const refine = evaluate('(q, n) => (q = oql`from x in q where x % n select x`)');
    expect([...[2, 3].reduce(refine, [1, 2, 3, 4, 5])]).toEqual([1, 5]);
  });
});
