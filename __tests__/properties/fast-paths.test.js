// Tables, sorts and windows choose their way of working by the data. So here the queries are fixed, and each meets many
// more data sets than a random query does.
const fc = require('fast-check');
const { INSERTION_SORT_ROWS, SHARED_WORKSPACE_ROWS, TOP_ROWS_SLACK } = require('../../dist/runtime/thresholds');
const { code, either } = require('./generate/code');
const { oneOf, seed } = require('./generate/dice');
const { distinct, from, group, join, orderby, query, select, take, window } = require('./generate/spell');
const { checkerOf } = require('./observe/compare');
const { settings, timeLimit } = require('./settings');

const around = (threshold) => [threshold - 1, threshold, threshold + 1, 2 * threshold + 1];
const ids = select('x.id');
const on = (...columns) => columns.map((column) => [`x.${column}`, `y.${column}`]);
const pairs = select('[x?.id, y?.id]');

const sorts = {
  'one key': [orderby('x.a'), ids],
  'one key, downwards': [orderby('x.a desc'), ids],
  'three keys': [orderby('x.a', 'x.b desc', 'x.n'), ids],
  'an array key': [orderby('[x.a, x.b]'), ids],
  'a comparator of booleans': [orderby('x.a desc using byBoolean', 'x.b'), ids],
  'a comparator that sorts': [orderby('x.n', 'x.a using byDigitAfterSorting'), ids],
};

const bestRows = {
  'one key': [orderby('x.a'), take(3), ids],
  'one key, downwards': [orderby('x.a desc'), take(3), ids],
  'two keys': [orderby('x.n', 'x.b'), take(3), ids],
};

const tables = {
  group: [group('x.id', 'x.k', 'g'), select('[g.key, g.items]')],
  'group by two parts, with totals': [
    group('x', '[x.a, x.b]', 'g'),
    select('[g.key, g.count(), g.average((r) => r.n), g.max((r) => r.a)]'),
  ],
  distinct: [distinct('x.a'), ids],
  join: [join('inner', 'y', 't1', on('k')), pairs],
  'full join on two keys': [join('full', 'y', 't1', on('a', 'b')), pairs],
};

const viewsOf = (...views) => select(`[${views.join(', ')}]`);
const quantiles = (rows) => [0.25, 0.5].map((p) => `rounded(${rows}.quantile(${p}))`);
const windows = {
  places: [
    window('x.a', 'x.owner.id', 'w'),
    viewsOf('w.rank()', 'w.denseRank()', 'w.ntile(3)', 'w.lag()', 'w.lead(2)', 'w.soFar().first()', 'w.soFar().last()'),
  ],
  totals: [
    window('x.n', 'x.owner.id', 'w'),
    viewsOf('w.sum()', 'w.sum(digit)', 'w.soFar().sum()', 'w.frame(Infinity, 1).max()', 'w.frame(2, 1).average()'),
  ],
  statistics: [
    window('moderate(x.n)', 'x.owner.id', 'w'),
    viewsOf(...quantiles('w'), ...quantiles('w.soFar()'), 'rounded(w.soFar().variance())', 'w.soFar().countDistinct()'),
  ],
};

describe.each([
  ['a sort by', sorts, [...around(INSERTION_SORT_ROWS), 70, 200], 150],
  // With `take 3`, the first sizes lie around the point where rows start to be dropped.
  ['the best rows by', bestRows, [...around(TOP_ROWS_SLACK + 2 * 3), 100, 150], 250],
  ['a large sort by', { 'one key': sorts['one key'] }, [SHARED_WORKSPACE_ROWS, SHARED_WORKSPACE_ROWS + 1], 3],
  ['the table of a', tables, [8, 30, 30, 100, 100, 300], 120],
  ["a window's", windows, [1, 12, 40], 60],
])('%s', (_, queries, sizes, runs) => {
  test.each(Object.entries(queries))(
    '%s agrees with the reference',
    async (_, clauses) => {
      const text = query(from('x', 't0'), ...clauses);
      const tally = { finished: 0, threw: 0, skipped: 0 };
      const check = checkerOf([code`see(${either(code`oql\`${text}\``, text)}.toArray());`], false, tally);
      const dataSet = fc.record({
        seed,
        sizes: fc.tuple(oneOf(sizes), oneOf([3, 40]), fc.constant(0)),
        hasValueObjects: oneOf([false, false, true]),
      });
      await fc.assert(fc.asyncProperty(dataSet, check), settings(runs));
      if (runs > 10) expect(tally.finished).toBeGreaterThan((tally.threw + tally.skipped) / 2);
    },
    timeLimit,
  );
});
