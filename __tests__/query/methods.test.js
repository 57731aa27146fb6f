const { evaluate, watched } = require('./support.js');

/** `calls` on a query over `xs`: fused at the call site, on a stored query, and on an async one. */
const WAYS = {
  fused: (calls, variables) => evaluate(`oql\`from x in xs select x\`${calls}`, variables),
  stored: (calls, variables) => evaluate(`(q => q${calls})(oql\`from x in xs select x\`)`, variables),
  async: (calls, variables) => evaluate(`oql.async\`from x in xs select x\`${calls}`, variables),
};

const ok = (value) => ({ ok: true, value });

describe.each(Object.keys(WAYS))('%s', (way) => {
  const call = async (xs, calls, variables) => WAYS[way](calls, { xs, ...variables });

  test.each([
    [[5, 6, 7], '.map((x, i) => x * i).collect()', [0, 6, 14]],
    [[5, 6, 7], '.filter((x, i) => i !== 1).map((...args) => args.join()).toArray()', ['5,0', '7,1']],
    [[5, 6, 7], '.drop(1).take(1).toArray()', [6]],
    [[5, 6], '.flatMap((x, i) => new Set([x, i])).toArray()', [5, 0, 6, 1]],
    [[5, 5], '.toSet()', new Set([5])],
    [[['a', 1]], '.toMap()', new Map([['a', 1]])],
    [[5, 6], '.reduce((sum, x, i) => sum + x * i)', 11],
    [[5, 6], '.reduce((sum, x, i) => `${sum} ${x * i}`, undefined)', 'undefined 0 6'],
    [[5, 6], '.some((x, i) => i === 1)', true],
    [[], '.some(() => true)', false],
    [[5, 6], '.every(x => x > 5)', false],
    [[], '.every(() => false)', true],
    [[5, 6], '.find((x, i) => i)', 6],
    [[5, 6], '.forEach(() => true)', undefined],
    [[5, 6], '.first()', 5],
    [[], '.first()', undefined],
    [[0, null, 2], '.count()', 3],
    [[0, null, 2], '.count(undefined)', 3],
    [[0, null, 2], '.count(Boolean)', 1],
    [[1, null, 2, undefined], '.sum()', 3],
    [[1n, null, 2n], '.sum(undefined)', 3n],
    [[2n, 4n], '.average()', 3],
    [['10', '11'], '.sum(parseInt)', 21],
    [[], '.sum()', 0],
    [[1, null, 2], '.average()', 1.5],
    [[null], '.average()', undefined],
    [[4, null, 2], '.min()', 2],
    [[NaN, 7], '.max()', 7],
    [['p', 'q'], '.max()', 'q'],
    [[], '.max()', undefined],
    [[1, 2], '.min(x => new Date(-x))', new Date(-2)],
    [[1, 2, 3], '.first(x => x > 1)', 2],
    [[1, 2, 3], '.last(x => x < 3)', 2],
    [[1, 2, 3], '.skip(1).concat("ab").toArray()', [2, 3, 'a', 'b']],
    [
      [1, 2, 3],
      '.distinct(x => x % 2).zip("abc").toMap()',
      new Map([
        [1, 'a'],
        [2, 'b'],
      ]),
    ],
    [[1, 2, 3, 1], '.dropWhile(x => x < 2).takeWhile(x => x > 1).toArray()', [2, 3]],
    [[1, 2, 3], '.chunk(2).toArray()', [[1, 2], [3]]],
    [[[1], [1], [2]], '.union([[3], [2]]).toArray()', [[1], [2], [3]]],
    [[3, 1, 3, 2], '.intersect([2, 3]).toArray()', [3, 2]],
    [[3, 1, 1], '.except([3]).toArray()', [1]],
    [
      [1, 2],
      '.toMap(x => -x, String)',
      new Map([
        [-1, '1'],
        [-2, '2'],
      ]),
    ],
    [[1, 3], '.toSet(x => x % 2)', new Set([1])],
    [['b', 'a', 'cc', 'dd'], '.minBy(x => x.length)', 'b'],
    [['b', 'a', 'cc', 'dd'], '.maxBy(x => x.length)', 'cc'],
    [[1, 1, null, NaN, [1]], '.countDistinct()', 2],
    [[4, null, 1, NaN], '.median()', 2.5],
    [[0, 10, 20], '.quantile(0.25)', 5],
    [[1e9 + 1, 1e9 + 3], '.variance()', 2],
    [[1], '.stddev()', undefined],
    [[ok(1), { ok: false, error: 2 }], '.partitionResults()', { values: [1], errors: [2] }],
    [[ok(1), ok(2)], '.toResult()', ok([1, 2])],
    [[ok(1), { success: false, error: 'bad' }, 'unread'], '.toResult()', { ok: false, error: 'bad' }],
    [[0, { _tag: 'Some', value: null }], '.toOption()', [0, null]],
    [[1, null], '.toOption()', undefined],
  ])('%p%s', async (xs, calls, expected) => expect(await call(xs, calls)).toEqual(expected));

  test.each([
    [['1'], '.sum()', 'TypeError'],
    [[1, 1n], '.sum()', 'TypeError'],
    [[1n, 1], '.sum()', 'TypeError'],
    [[{}], '.min()', 'TypeError'],
    [[], '.sum("price")', 'TypeError'],
    [[], '.map(null).toArray()', 'TypeError'],
    [[], '.some(1)', 'TypeError'],
    [[], '.reduce((a, b) => a)', 'TypeError'],
    [[1], '.flatMap(() => "ab").toArray()', 'TypeError'],
    [['ab'], '.toMap()', 'TypeError'],
    [[1], '.toResult()', 'TypeError'],
    [[{ key: 1, value: 2 }], '.toMap()', 'TypeError'],
    [[1], '.flatMap(() => ({})).toArray()', 'TypeError'],
    [['1'], '.median()', 'TypeError'],
    [[], '.quantile(2)', 'RangeError'],
    [[], '.chunk(0)', 'RangeError'],
    [[], '.take(-1)', 'RangeError'],
    [[], '.drop(NaN).first()', 'RangeError'],
  ])('%p%s is a %s', (xs, calls, name) => expect(call(xs, calls)).rejects.toMatchObject({ name }));

  test.each(['.first()', '.some(x => x)', '.every(x => !x)', '.find(x => x)', '.take(1).toArray()', '.toResult()'])(
    '%s pulls one row and closes',
    async (calls) => {
      const log = [];
      await call(watched([{ ok: false, error: 1 }, 2], log), calls);
      expect(log).toEqual(['open', 'pull', 'close']);
    },
  );
});

test('JSON.stringify gives the rows', () => {
  expect(JSON.stringify(evaluate('{ rows: oql`from x in [1, 2] select { x }` }'))).toBe('{"rows":[{"x":1},{"x":2}]}');
});

test.each([
  ['.reduce((a, b) => a)', /`reduce` got no rows/],
  ['.concat([1]).flatMap(() => ({})).toArray()', /`flatMap` got object, not an iterable/],
  ['.concat([{ key: 1 }]).toMap()', /\[key, value\]/],
])('the error of %s says what happened', (calls, message) => {
  expect(() => evaluate(`oql\`from x in [] select x\`${calls}`)).toThrow(message);
});

test('a range is lazy, and can be read again', () => {
  const { range } = require('oql.macro/runtime');
  const down = range(3, 0, -1);
  expect([...down, ...down]).toEqual([3, 2, 1, 3, 2, 1]);
  expect(evaluate('oql`from n in range(5, Infinity) take 2 select n`.toArray()', { range })).toEqual([5, 6]);
  expect(evaluate('oql`from n in range(0, 3) distinct by n select n`.toArray()', { range })).toEqual([0, 1, 2]);
  expect(() => range(0, 1, 0)).toThrow(/step/);
});
