// Random queries over random dirty data must do what the naive evaluator in reference/ does: the same rows in the same
// order, the same throwing, the same pulls and side effects in the same order, and every iterator closed once.
const fc = require('fast-check');
const { INSERTION_SORT_ROWS, TOP_ROWS_SLACK } = require('../../dist/runtime/thresholds');
const { expand } = require('../support/compile');
const { oneOf, seed } = require('./generate/dice');
const { clauseKinds } = require('./generate/queries');
const { checkRecipe } = require('./observe/compare');
const { settings, timeLimit } = require('./settings');

// The compiler's own threshold. The last test fails if it moves.
const FUSED_CLAUSES = { surely: 35, never: 55 };

const around = (threshold) => [threshold - 1, threshold, threshold + 1, 2 * threshold + 1];
const upTo = (max) => fc.noBias(fc.nat(max));
const arrayOf = (item, minLength, maxLength) => fc.noBias(fc.array(item, { minLength, maxLength, size: 'max' }));
const clauses = (kinds, least, most) => arrayOf(fc.tuple(oneOf(kinds), seed), least, most);
const one = (kinds) => clauses(kinds, 1, 1);
const inTurn = (...parts) => fc.tuple(...parts).map((lists) => lists.flat());

/** Data sets, each of three tables: the first source, a join's source, and one for later `from`s and subqueries. */
const dataSets = (most, ...sizes) => arrayOf(fc.record({ seed, sizes: fc.tuple(...sizes) }), 1, most);
const runtimeSizes = oneOf([...around(INSERTION_SORT_ROWS), 50, 100, 300, 300, 1000]);
const largeData = dataSets(4, runtimeSizes, upTo(40), upTo(3));
const largeCounts = [1, 3, 10, ...around(TOP_ROWS_SLACK), 128, 400];

const afterWindow = ['where', 'let', 'orderby', 'take', 'window', 'right join', 'group into'];

const properties = {
  'any clauses in any order': { runs: 80, plain: [true, false, false, false], middle: clauses(clauseKinds, 0, 5) },
  'groups, which may keep running totals': {
    runs: 30,
    middle: inTurn(one(['group into']), clauses(['where', 'where', 'let', 'orderby', 'take', 'skip'], 0, 2)),
  },
  'sorts of many rows': {
    runs: 20,
    consumers: 2,
    middle: inTurn(one(['orderby']), clauses(['orderby', 'let', 'where'], 0, 1)),
    data: largeData,
    counts: largeCounts,
  },
  'sorts that keep only the best rows': {
    runs: 50,
    middle: inTurn(one(['orderby']), clauses(['skip', 'let', 'where', 'distinct', 'from'], 0, 1), one(['take'])),
    data: dataSets(6, oneOf([...around(TOP_ROWS_SLACK + 2 * 3), 100, 150, 600]), upTo(3), upTo(3)),
    // With a count of 3, the first sizes above lie around the point where rows start to be dropped.
    counts: [1, 3, 3, 10, TOP_ROWS_SLACK, 60, 128],
    consumers: 2,
  },
  'stored sorts, of which a method wants only the best rows': {
    runs: 25,
    middle: inTurn(one(['orderby']), clauses(['skip', 'let', 'take', 'take while', 'skip while', 'window'], 0, 1)),
    data: dataSets(3, oneOf([50, 100]), upTo(8), upTo(3)),
    ways: ['stored'],
    leastMethods: 2,
  },
  'value objects as keys and amounts': {
    runs: 40,
    consumers: 2,
    middle: clauses(
      ['orderby', 'orderby', 'group into', 'group into', 'distinct', 'join', 'full join', 'window'],
      1,
      1,
    ),
    data: dataSets(16, oneOf([3, 8, 20, 50]), upTo(12), upTo(3)),
    hasValueObjects: true,
  },
  windows: {
    runs: 40,
    consumers: 2,
    middle: inTurn(clauses(['orderby', 'where'], 0, 1), one(['window']), clauses(afterWindow, 0, 2)),
    data: dataSets(10, oneOf([1, 5, 12, 12, 45]), upTo(8), upTo(3)),
    plain: [true, true, false],
  },
  'outer joins': {
    runs: 25,
    consumers: 3,
    middle: inTurn(clauses(clauseKinds, 0, 1), one(['right join', 'full join']), clauses(clauseKinds, 0, 1)),
  },
  'chains of methods': { runs: 25, middle: clauses(['where'], 0, 1), ways: ['in place', 'stored'], leastMethods: 2 },
  'many keys': {
    runs: 20,
    consumers: 2,
    middle: clauses(['group into', 'distinct', ...clauseKinds.filter((kind) => kind.includes('join'))], 1, 2),
    data: fc.oneof(largeData, dataSets(4, upTo(40), runtimeSizes, upTo(3))),
    counts: largeCounts,
  },
  'queries about as long as can be fused': {
    runs: 6,
    middle: clauses([...clauseKinds, ...Array(180).fill('filler')], FUSED_CLAUSES.surely, FUSED_CLAUSES.never),
  },
};

describe.each([
  ['oql', false, 1],
  ['oql.async', true, 0.4],
])('%s agrees with the reference', (_, isAsync, share) => {
  test.each(Object.entries(properties))(
    'on %s',
    async (_, options) => {
      const { runs, middle, data = dataSets(12, upTo(12), upTo(8), upTo(4)), counts = [1, 2, 3, 5] } = options;
      const {
        ways = ['toArray', 'in place', 'in place', 'in place', 'stored', 'stored'],
        consumers = 5,
        plain = [true, false],
      } = options;
      const recipe = fc.record({
        query: fc.record({ isAsync: fc.constant(isAsync), isPlain: oneOf(plain), start: seed, middle, end: seed }),
        consumers: arrayOf(fc.record({ way: oneOf(ways), seed }), 1, consumers),
        data,
        counts: fc.constant(counts),
        leastMethods: fc.constant(options.leastMethods),
        hasValueObjects: fc.constant(options.hasValueObjects),
      });
      const tally = { finished: 0, threw: 0, skipped: 0 };
      await fc.assert(
        fc.asyncProperty(recipe, (value) => checkRecipe(value, tally)),
        settings(runs * share),
      );
      // Runs that all threw, or were too large for the reference, would prove little.
      expect(tally.finished).toBeGreaterThanOrEqual((tally.threw + tally.skipped) / 2);
    },
    timeLimit,
  );
});

test("the sizes above lie on both sides of the compiler's threshold", () => {
  const expansion = (length) =>
    expand(`import oql from 'oql.macro'; oql\`from x in xs ${'where x '.repeat(length)} select x\`.toArray();`);
  expect(expansion(FUSED_CLAUSES.surely)).not.toMatch(/\$(stored|readOnly)Query/);
  expect(expansion(FUSED_CLAUSES.never)).toMatch(/\$(stored|readOnly)Query/);
});
