const { createRequire } = require('node:module');
const path = require('node:path');
const { onEveryPath } = require('./support.js');

const library = createRequire(path.join(__dirname, 'libraries/package.json'));
const { ObjectId, Long, UUID } = library('bson');
const { ObjectId: OlderObjectId } = library('bson5');
const Decimal = library('decimal.js');
const Big = library('big.js');
const dayjs = library('dayjs');
const { DateTime } = library('luxon');
const moment = library('moment');
const { Temporal } = library('@js-temporal/polyfill');
const Immutable = library('immutable');

const HEX = '507f1f77bcf86cd799439011';
const OTHER_HEX = '507f1f77bcf86cd799439012';
const UUID_TEXT = '0f8fad5b-d9cb-469f-a165-70867728950e';

/** Two equal values, and one that differs from them. */
const KEYS = {
  ObjectId: [new ObjectId(HEX), new ObjectId(HEX), new ObjectId(OTHER_HEX)],
  'ObjectId of two copies': [new ObjectId(HEX), new OlderObjectId(HEX), HEX],
  Long: [Long.fromNumber(5), Long.fromString('5'), 5],
  UUID: [new UUID(UUID_TEXT), new UUID(UUID_TEXT), UUID_TEXT],
  Decimal: [new Decimal('0.2'), new Decimal('0.20'), 0.2],
  Big: [new Big('0.2'), new Big('0.20'), '0.2'],
  dayjs: [dayjs(5), new Date(5), 5],
  Luxon: [
    DateTime.fromMillis(5, { zone: 'utc' }),
    DateTime.fromMillis(5, { zone: 'Asia/Tokyo' }),
    DateTime.fromMillis(6),
  ],
  moment: [moment(5), dayjs(5), moment(6)],
  Temporal: [Temporal.PlainDate.from('2020-01-02'), new Temporal.PlainDate(2020, 1, 2), '2020-01-02'],
  Immutable: [Immutable.Map({ a: 1, b: 2 }), Immutable.Map({ b: 2, a: 1 }), Immutable.Map({ a: 1 })],
  bytes: [Buffer.from([1, 2]), Uint8Array.of(1, 2), [1, 2]],
  URL: [new URL('http://a.example'), new URL('http://a.example/'), 'http://a.example/'],
};

/** In ascending order. */
const ORDERS = {
  Decimal: [new Decimal(9), 9.5, new Decimal(10)],
  Big: [new Big(9), new Big('9.000000000000000000001'), 10],
  times: [dayjs(1), new Date(2), moment(3), DateTime.fromMillis(4)],
  'times and numbers': [dayjs(1), dayjs(2), Infinity],
  Temporal: ['2019-12-31', '2020-01-09', '2020-01-10'].map((text) => Temporal.PlainDate.from(text)),
  Long: [Long.fromNumber(9), Long.fromString('9007199254740992'), Long.fromString('9007199254740993')],
};

onEveryPath((rows) => {
  test.each(Object.keys(KEYS))('%s is a key by value, also inside another', async (name) => {
    const keys = KEYS[name];
    for (const key of ['KEY', '[KEY, 1]', '({ key: [KEY] })']) {
      const [x, y] = ['x', 'y'].map((variable) => key.replace('KEY', variable));
      expect(await rows(`from x in keys group x by ${x} into g select g.count()`, { keys })).toEqual([2, 1]);
      expect(await rows(`from x in keys join y in keys on ${x} === ${y} into g select g.length`, { keys })).toEqual([
        2, 2, 1,
      ]);
    }
  });

  test.each(Object.keys(ORDERS))('%s has an order', async (name) => {
    const xs = [null, ...ORDERS[name].entries()].reverse().map((entry) => ({ rank: entry?.[0], key: entry?.[1] }));
    const ranks = [...ORDERS[name].keys()];
    expect(await rows('from x in xs orderby x.key select x.rank', { xs })).toEqual([...ranks, undefined]);
    const [[least, most]] = await rows('from x in xs group x.key by 0 into g select [g.min(), g.max()]', { xs });
    expect(least).toBe(ORDERS[name][0]);
    expect(most).toBe(ORDERS[name].at(-1));
  });

  test.each([Decimal, Big])('decimals are totalled exactly', async (Kind) => {
    const xs = [0, new Kind('0.1'), null, new Kind('0.2')];
    const text = 'from x in xs group x by 0 into g select [g.sum(), g.average()]';
    const [totals] = await rows(text, { xs });
    expect(totals.map((total) => total instanceof Kind && total.toString())).toEqual(['0.3', '0.1']);
    expect(await rows('from x in xs window x into w select String(w.soFar().sum())', { xs })).toEqual([
      '0',
      '0.1',
      '0.1',
      '0.3',
    ]);
  });

  test('times of one day are one group', async () => {
    const ts = ['2020-01-01T08:00', '2020-01-01T20:00'];
    expect(
      await rows("from t in ts group t by dayjs(t).startOf('day') into g select g.count()", { ts, dayjs }),
    ).toEqual([2]);
  });

  test('a join asks an ObjectId only about its own text', async () => {
    const ids = () => Array.from({ length: 500 }, (_, index) => ObjectId.createFromTime(index));
    const equals = jest.spyOn(ObjectId.prototype, 'equals');
    expect(await rows('from a in as join b in bs on a === b select 1', { as: ids(), bs: ids() })).toHaveLength(500);
    expect(equals).toHaveBeenCalledTimes(500);
    equals.mockRestore();
  });

  test('a missing join key matches nothing', async () => {
    expect(await rows("from a in ['n/a', '?'] join b in ['none', '-'] on Number(a) === Number(b) select a")).toEqual(
      [],
    );
    expect(
      await rows('from a in xs join b in xs on a === b && 1 * !a === 1 * !b select a', { xs: [dayjs('?')] }),
    ).toEqual([]);
  });

  test('times, Dates and numbers have no order together', async () => {
    await expect(rows('from x in xs orderby x select x', { xs: [dayjs(1), new Date(2), 3] })).rejects.toThrow(
      /times, Dates and numbers/,
    );
  });

  test('a comparator that knows no tie keeps the order of equal keys', async () => {
    expect(await rows("from s in 'abc' orderby s.length using (a, b) => a > b ? 1 : -1 select s")).toEqual([...'abc']);
  });

  test('a comparator may give booleans or bigints', async () => {
    const xs = Array.from({ length: 100 }, (_, index) => (index * 37) % 100);
    expect(await rows('from x in xs orderby x using (a, b) => a > b take 3 select x', { xs })).toEqual([0, 1, 2]);
    expect(await rows('from x in [2n, 1n] orderby x using (a, b) => a - b select x')).toEqual([1n, 2n]);
  });
});
