// What only happens beyond a few thousand rows, or on keys that are spread very unevenly.
const { LONGEST_SHARED_TEXT, SAMPLE_SIZE } = require('../../dist/runtime/thresholds');
const { evaluate, onEveryPath } = require('./support.js');

const upTo = (length) => Array.from({ length }, (_, index) => index);

/** The same in every run, and in no order. */
const scattered = (index) => (Math.imul(index + 1, 0x9e3779b1) >>> 0) / 2 ** 32;

describe('an answer that is sized by a sample', () => {
  const xs = upTo(5 * SAMPLE_SIZE);
  const conditions = [
    ['every row', () => true],
    ['no row', () => false],
    ['only rows of the sample', (x) => x < SAMPLE_SIZE],
    ['one row of the sample, and all after it', (x) => x === 0 || x > SAMPLE_SIZE],
    ['every third row', (x) => x % 3 === 0],
  ];

  test.each(conditions)('has no hole when it keeps %s', (_, keeps) => {
    const kept = xs.filter(keeps);
    const rows = (text) => evaluate(`oql\`from x in xs where keeps(x) ${text}\`.toArray()`, { xs, keeps });
    expect(Object.values(rows('select x'))).toEqual(kept);
    expect(rows('select x')).toHaveLength(kept.length);
    expect(Array.from(rows('orderby x % 2, x desc select x'))).toEqual(
      kept.toSorted((a, b) => (a % 2) - (b % 2) || b - a),
    );
    expect(Array.from(rows('window x into w select [x, w.index]'))).toEqual(kept.map((x, index) => [x, index]));
    expect(Array.from(rows('join y in [0, 1, 1] on x % 2 === y select x'))).toEqual(
      kept.flatMap((x) => (x % 2 ? [x, x] : [x])),
    );
  });

  test('comes from any iterable', () => {
    expect(Array.from(evaluate('oql`from x in xs select x`.toArray()', { xs: new Set(xs) }))).toEqual(xs);
  });

  test('ends where a source ends that is cut short on the way', () => {
    const cut = [...xs];
    const see = (x) => (x === SAMPLE_SIZE + 5 && cut.splice(x + 1), x);
    const rows = evaluate('oql`from x in cut select see(x)`.toArray()', { cut, see });
    expect(Array.from(rows)).toEqual(upTo(SAMPLE_SIZE + 6));
  });
});

test('a sort ends, and keeps its rows, if their Date becomes invalid meanwhile', () => {
  const date = new Date(0);
  function* spoiling() {
    yield* upTo(100);
    date.setTime(NaN);
  }
  const rows = evaluate('oql`from x in spoiling() let key = date orderby key select x`.toArray()', { date, spoiling });
  expect(Array.from(rows)).toEqual(upTo(100));
});

onEveryPath((rows) => {
  const { MAX_VALUE, MIN_VALUE } = Number;
  const from = (values) => (index) => values[Math.floor(scattered(index) * values.length)];
  const sign = (index) => (index % 2 ? 1 : -1);

  test.each([
    ['all the magnitudes of a double', (index) => sign(index) * 10 ** (scattered(index) * 630 - 323)],
    ['numbers whose span overflows', (index) => sign(index) * scattered(index) * MAX_VALUE],
    ['the smallest numbers', (index) => sign(index) * Math.floor(scattered(index) * 40) * MIN_VALUE],
    ['neighbouring doubles', (index) => 1 + Math.floor(scattered(index) * 50) * Number.EPSILON],
    ['infinities and missing keys among others', from([-Infinity, Infinity, null, MAX_VALUE, -MAX_VALUE, 0, -0, 1, 2])],
    ['only infinities', from([-Infinity, Infinity])],
    ['one far from the rest', (index) => (index === 7 ? 1e300 : scattered(index))],
    ['strings that each begin the next', (index) => 'a'.repeat(scattered(index) * 3 * LONGEST_SHARED_TEXT)],
    ['strings with a long common beginning', (index) => '/'.repeat(2 * LONGEST_SHARED_TEXT) + (index % 97)],
    ['empty, missing and extreme strings', from(['', null, '\0', '\0\0\0', '\0\0\0\0', '\uffff', '\uffff'.repeat(4)])],
  ])('a sort by %s is right and stable', async (_, keyOf) => {
    const xs = upTo(3000).map((id) => ({ id, key: keyOf(id) }));
    const compare = (a, b, sign) =>
      a === null || b === null ? (a === null) - (b === null) : sign * ((a > b) - (a < b));
    const idsBy = (order) => xs.toSorted(order).map(({ id }) => id);
    expect(await rows('from x in xs orderby x.key select x.id', { xs })).toEqual(
      idsBy((a, b) => compare(a.key, b.key, 1)),
    );
    expect(await rows('from x in xs orderby x.key desc, x.id desc select x.id', { xs })).toEqual(
      idsBy((a, b) => compare(a.key, b.key, -1) || b.id - a.id),
    );
  });
});
