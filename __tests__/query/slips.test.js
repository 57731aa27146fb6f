const { errorOf, evaluate, onEveryPath } = require('./support.js');

const query = (text) => `oql\`${text}\``;

test.each([
  [`${query('from x in xs select x')}.length`, 'query-length', 'count()'],
  [`${query('from x in xs select x')}.filter(f)[0]`, 'query-index', 'first()'],
  [`if (${query('from x in xs select x')}) f();`, 'query-as-value', 'some'],
  [query('from x in xs where (from t in x.tags select t).length > 0 select x'), 'query-length', 'count()'],
  [query('from x in xs where (from t in x.tags select t) select x'), 'query-as-value', 'some'],
  [query('from x in xs where x.a && !(from t in x.tags select t) select x'), 'query-as-value', 'some'],
  [query('from x in xs group x by (from t in x.tags select t)'), 'query-as-value', 'toArray'],
  [query('from x in xs group x by x into g where g.filter(f) select g'), 'query-as-value', 'some'],
  [query('from x in xs group x by x into g select g.map(f).length'), 'query-length', 'count()'],
  [query('from x in xs group x by x into g select g[0]'), 'query-index', 'first()'],
  [query('from x in xs group x by x into g where g.count > 1 select g'), 'method-not-called', 'count()'],
  [query('from n in ns where n => n > 1 select n'), 'function-as-value', 'body'],
  [query('from n in ns orderby n => n.a select n'), 'function-as-value', 'body'],
  [query('from r in rs where r.n = 2 select r'), 'assignment-as-condition', '==='],
  [query('from n in ns where n in [4, 5] select n'), 'in-array', 'includes'],
  [query('from r in rs orderby ${column} select r'), 'constant-sort-key', 'r[column]'],
  [query("from r in rs orderby 'price' select r"), 'constant-sort-key', "r['price']"],
  [query('from r in rs orderby r.a, direction select r'), 'constant-sort-key', 'desc'],
  [query('from r in rs group r by (r.a, r.b)'), undefined, '[r.a, r.b]'],
  [query('from p in ps select { p.k, p.n }'), undefined, '{ k: p.k, n: p.n }'],
  [query('from p in ps select new { p.k }'), undefined, '{ k: p.k }'],
  [query('from (n, i) in ns select n'), undefined, '[i, n] in ns.entries()'],
  [query('from p in ps group by p.k'), undefined, 'group p by p.k'],
  [query('from p in ps select p union from q in qs select q'), undefined, '.union('],
  [query('from p in ps select sum(p.n) over (partition by p.k)'), undefined, 'window'],
  [query('from x in xs orderby x.a ${direction} select x'), undefined, 'desc if'],
  [query('from p in ps select ${p.k}'), 'hole-uses-row', '${}'],
  [query('from n in ns left join b in bands on b.least <= n select b'), 'join-without-key', 'find('],
  [query('from n in ns semi join b in bands on b.least <= n select n'), 'join-without-key', 'some('],
])('%s is refused', (code, errorCode, mend) => {
  const error = errorOf(code);
  expect(error.message.split(/\n.*\|/)[0]).toContain(mend);
  expect(error.code).toEqual(errorCode ?? expect.any(String));
});

onEveryPath((rows) => {
  test.each([
    ["from x in [1, 1] group x by 'all' into g select g.count()", [2]],
    ['from x in [1, 1, 2] group x by x into g where g.length > 1 select g.key', [1]],
    ['from g in (from x in [1, 1, 2] group x by x) select g.length', [2, 1]],
    ['from x in [1, 1] group x by x into { key, length } select [key, length]', [[1, 2]]],
    ['from r in [{ length: null }] select r.length', [null]],
    ['from x in [[1]] let q = (from n in x select n) where q && q.count() > 0 select 1', [1]],
    ['from g in groups select g.length', [2, 1]],
    ['from g in groups let { n = g.length } = {} select n', [2, 1]],
    ['from x in [1, 1] group x by x into g let { n = g.length } = {} select n', [2]],
    ['from x in [1] join y in [1, 1] on x === y into g let [n = g.count()] = [] select n', [2]],
    ["from s in ['ab', 'c'] select s.length", [2, 1]],
    ["from s in ['a1', 'b'] where (state.match = /[0-9]/.exec(s)) select state.match[0]", ['1']],
    ["from k in ['a', 'b'] where k in { a: 1 } select k", ['a']],
    [
      'from x in [1, 1] group x by x into g select [g.map(n => n * 2).toArray(), g.some(n => n), g.first()]',
      [[[2, 2], true, 1]],
    ],
    ['from x in [1, 1] group x by x into g select Object.keys(g)', [['key', 'items']]],
    [
      'from x in [0] join y in [0, 0] on x === y into g select [g.count(), g.count(undefined), g.sum(n => n + 1), g.max(), g.first()]',
      [[2, 2, 2, 0, 0]],
    ],
    ['from x in [0] join y in [0] on x === y into g select Array.isArray(g.map(n => n))', [true]],
  ])('%s is legal', async (text, expected) => {
    const groups = evaluate(query('from x in [1, 1, 2] group x by x')).toArray();
    expect(await rows(text, { groups, state: {} })).toEqual(expected);
  });

  test.each([
    ['from x in [1] group x by x into g select g.count(async n => n)', 'TypeError', /await/],
    ['from x in [1] group x by x into g select [g, g.sum(async n => n)]', 'TypeError', /await/],
    ['from x in [1] window x into w select w.lag(1, 0)', 'TypeError', /\?\? value/],
    ['from x in [1] take limit select x', 'RangeError', /take limit.*null/],
    ['from x in data.items select x', 'TypeError', /data\.items.*undefined/],
    ['from x in [1] from y in data.items select y', 'TypeError', /data\.items.*undefined/],
    ['from x in [1] join y in data.items on x === y select y', 'TypeError', /data\.items.*undefined/],
    ['from x in { a: 1 } select x', 'TypeError', /Object\.values/],
    ["from s in ['b', 'a'] orderby s using (a, b) => a - b select s", 'TypeError', /NaN/],
  ])('%s is a %s', async (text, name, message) => {
    await expect(rows(text, { limit: null, data: {} })).rejects.toMatchObject({
      name,
      message: expect.stringMatching(message),
    });
  });

  test('an array is read through its own iterator', async () => {
    class Backwards extends Array {
      [Symbol.iterator]() {
        return this.toReversed().values();
      }
    }
    const xs = Backwards.of(1, 2);
    expect(
      await rows('from x in xs from y in xs join z in xs on z > 0 === y > 0 take 2 select [x, y, z]', { xs }),
    ).toEqual([
      [2, 2, 2],
      [2, 2, 1],
    ]);
  });
});

describe.each([
  ['fused', (code) => code],
  ['stored', (code) => `[${code}][0]`],
])('%s', (_, wrap) => {
  const call = (method) => evaluate(`${wrap(query('from n in [1, 2, 3] select n'))}.${method}`);

  test.each([
    'filter(async n => n).toArray()',
    'some(async n => n)',
    'every(n => Promise.resolve(n))',
    'find(async n => n)',
    'first(async n => n)',
    'count(async n => n)',
    'sum(async n => n)',
    'max(async n => n)',
  ])('%s says to await', (method) => expect(() => call(method)).toThrow(/await/));

  test('`first` takes a predicate', () => expect(call('first((n) => n > 1)')).toBe(2));
  test('`map` may give promises', async () =>
    expect(await Promise.all(call('map(async (n) => n).toArray()'))).toEqual([1, 2, 3]));
  test('a method that takes no function refuses one', () =>
    expect(() => call('toArray((n) => n)')).toThrow(/function/));

  test('an async source names `oql.async`', () => {
    const code = `${wrap(query('from n in (async function* () {})() select n'))}.toArray()`;
    expect(() => evaluate(code)).toThrow(/oql\.async/);
  });
});
