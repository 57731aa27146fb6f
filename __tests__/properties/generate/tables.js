// Dirty data. A row is { id, n, a, b, k, list, owner }: `n` is for sums, `a` and `b` have an order, `k` may have none.
const { Dice } = require('./dice');
const { decimalAmount, Money, orderedValues, unorderedValues } = require('./values');

// Looking up a global is slow in Jest's sandbox.
const { Date, Object } = globalThis;

const cyclic = { name: 'cyclic' };
cyclic.parts = [cyclic];
const shared = [1];
const identities = [new Map(), new Map(), /a/, () => 1, Symbol('a'), Symbol('a'), new Money(1), new Money(1)];

const missing = [null, undefined, NaN, new Date(NaN)];
const edgeIntegers = [
  0,
  -0,
  -1,
  255,
  256,
  65535,
  65536,
  2 ** 31 - 1,
  2 ** 31,
  -(2 ** 31),
  2 ** 32,
  2 ** 32 + 1,
  2 ** 53,
];
const edgeFloats = [0, -0, 0.1, -0.1, 1 + 2 ** -52, 1, 5e-324, -5e-324, 1e308, -1e308, Infinity, -Infinity];
const edgeStrings = [
  '',
  '1',
  '10',
  '2',
  'a',
  'A',
  'ab',
  'é',
  '\uffff',
  '😀',
  'a,b',
  'a\0',
  '__proto__',
  'constructor',
  'null',
];

/** The kinds of column. Each draws from about `range` values, so that keys repeat. */
const ordered = {
  integers: (dice, range) => dice.below(range),
  signed: (dice, range) => dice.below(range) - (range >> 1),
  sparse: (dice, range) => (dice.oneIn(3) ? dice.pick(edgeIntegers) : dice.below(range) * 1_000_003),
  // A table that indexes an array by them must cope with a late start, with gaps, and with keys before the first.
  farIntegers: (dice, range) => 5000 + dice.below(range) * dice.pick([1, 1, 1, -1, 100]),
  spreadIntegers: (dice, range) => dice.below(range) * 10,
  floats: (dice, range) => (dice.oneIn(4) ? dice.pick(edgeFloats) : (dice.below(range) - range / 2) / 3),
  strings: (dice, range) => (dice.oneIn(3) ? dice.pick(edgeStrings) : `s${dice.below(range)}`),
  // A sort may look at a few code units at a time, after those that all its strings share.
  alikeStrings: (dice) => `id-${dice.several(0, 7, () => dice.pick('aaaaaab\0\uffff')).join('')}`,
  dates: (dice, range) => new Date((dice.below(range) - 2) * dice.pick([1, 86_400_000_000])),
  datesAndFewNumbers: (dice, range) => (dice.oneIn(40) ? dice.below(range) : new Date(dice.below(range))),
  booleans: (dice) => dice.oneIn(2),
  bigints: (dice, range) => BigInt(dice.below(range)) + dice.pick([0n, 2n ** 53n]),
  lookalikes: (dice) => dice.pick([1, '1', 1n, true, 'true', new Date(1), [1], ['1'], [[1]], new Money(1), 0, '', []]),
  arrays: (dice) => dice.several(0, 2, () => dice.pick([0, -0, 1, '1', 'a', 'a,1', null, undefined, NaN, [], shared])),
  mixed: (dice, range) => dice.pick(Object.values(ordered))(dice, range),
};

const unordered = {
  objects: (dice) => {
    const names = dice.pick([['x', 'y'], ['y', 'x'], ['x', 'y'], ['y', 'x'], ['x'], ['__proto__'], ['0'], []]);
    const entries = names.map((name) => [name, dice.oneIn(4) ? ordered.lookalikes(dice) : name]);
    const object = Object.fromEntries(entries);
    return dice.oneIn(5) ? Object.setPrototypeOf(object, null) : object;
  },
  identities: (dice) => (dice.oneIn(3) ? [dice.pick(identities)] : dice.pick(identities)),
  anything: (dice, range) => dice.pick([ordered.mixed, unordered.objects, unordered.identities])(dice, range),
};

const amounts = {
  plain: [
    (dice) => dice.below(9) - 2,
    (dice) => dice.below(9) / 4,
    (dice) => dice.below(3) || null,
    // A frame that subtracts the value that leaves it would never recover from these.
    (dice) => (dice.oneIn(6) ? dice.pick([NaN, 1e300, Infinity, -Infinity]) : dice.below(9) / 10),
  ],
  exact: [decimalAmount, decimalAmount, (dice) => BigInt(dice.below(9))],
};

/** A function from a row's dice and index to its value. */
function column(dice, kinds, size) {
  const draw = dice.pick(kinds);
  const range = dice.pick([2, 4, 4, Math.ceil(size / 8) + 2, size + 2]);
  const gaps = dice.pick([0, 0, 4, 50]);
  const trend = dice.oneIn(8) && dice.pick([1, -1]);
  // A fast path may judge a column by its first values, so one value anywhere can be of another kind.
  const stranger = dice.oneIn(4) ? dice.pick([0, size - 1, dice.below(size)]) : -1;
  return (rowDice, index) => {
    if (index === stranger) return ordered.mixed(rowDice, range);
    if (gaps && rowDice.oneIn(gaps)) return rowDice.pick(missing);
    return trend ? trend * index : draw(rowDice, range);
  };
}

/** Each makes some queries throw. */
const flaws = [
  () => null,
  (row) => ({ ...row, owner: null }),
  (row) => ({ ...row, owner: null }),
  (row) => ({ ...row, list: undefined }),
  (row) => ({ ...row, n: '3' }),
  (row) => ({ ...row, n: 3n }),
  (row) => ({ ...row, a: {}, b: [1, {}] }),
  (row) => ({ ...row, b: identities[4] }),
  (row) => ({ ...row, k: cyclic }),
];

/** Frozen tables of the given sizes, with the same kinds of column so that joins find matches. */
function makeTables(seed, sizes, { hasValueObjects } = {}) {
  const dice = new Dice(seed);
  const largest = Math.max(...sizes);
  const common = [
    ordered.integers,
    ordered.integers,
    ordered.spreadIntegers,
    ordered.strings,
    ordered.floats,
    ordered.dates,
  ];
  const isOfValues = hasValueObjects || dice.oneIn(6);
  const sortable = isOfValues ? Object.values(orderedValues) : [...common, ...Object.values(ordered)];
  const keys = isOfValues
    ? [...sortable, ...Object.values(unorderedValues), ...Object.values(unorderedValues)]
    : [...common, ordered.farIntegers, ordered.mixed, ordered.arrays, unordered.objects, ...Object.values(unordered)];
  const a = column(dice, sortable, largest);
  const b = column(dice, sortable, largest);
  const k = column(dice, keys, largest);
  const amount = dice.pick(isOfValues && dice.oneIn(2) ? amounts.exact : amounts.plain);
  return sizes.map((size) => {
    const rowDice = new Dice(dice.below(2 ** 31));
    const row = (id, list) => {
      const owner = { id: rowDice.below(4) };
      return Object.freeze({
        id,
        n: amount(rowDice),
        a: a(rowDice, id),
        b: b(rowDice, id),
        k: k(rowDice, id),
        list,
        owner,
      });
    };
    const children = Array.from({ length: 4 }, (_, id) => row(id, Object.freeze([])));
    const rows = Array.from({ length: size }, (_, id) => row(id, Object.freeze(children.slice(rowDice.below(5)))));
    const flaw = dice.oneIn(5) && dice.pick(flaws);
    const at = dice.below(size);
    if (flaw && size > 0) rows[at] = flaw(rows[at]);
    return Object.freeze(rows);
  });
}

module.exports = { makeTables };
