// Value objects. Each class has the protocol of a well-known library, and the habits that make it hard to use as a key.

// Looking up a global is slow in Jest's sandbox.
const { Buffer, Date, Math, Uint8Array, URL } = globalThis;

class Boxed {
  constructor(raw) {
    this.raw = raw;
  }
}

/** Has an order, and is equal only to itself. */
class Money extends Boxed {
  valueOf() {
    return this.raw;
  }
}

/** Like dayjs and moment. */
class Day extends Money {
  toDate() {
    return new Date(this.raw);
  }
}

/** Like Luxon, whose `equals` also compares zones, and whose `plus` does not make it a decimal. */
class Zoned extends Money {
  toJSDate() {
    return new Date(this.raw);
  }
  equals() {
    return false;
  }
  plus() {
    return this;
  }
}

/** Equal numbers in different currencies are different prices. `valueOf()` outranks `compareTo`. */
class Price extends Money {
  constructor(raw, currency) {
    super(raw);
    this.currency = currency;
  }
  isSame(other) {
    return this.raw === other.raw && this.currency === other.currency;
  }
  compareTo(other) {
    return other.raw - this.raw;
  }
}

const rawOf = (value) => (value instanceof Boxed ? value.raw : typeof value === 'string' ? BigInt(value) : value);

/** Like decimal.js: its methods take numbers too, and `valueOf()` gives text. */
class Decimal extends Boxed {
  valueOf() {
    return `${this.raw}`;
  }
  toString() {
    return `${this.raw}`;
  }
  cmp(other) {
    const raw = rawOf(other);
    return this.raw < raw ? -1 : this.raw > raw ? 1 : this.raw >= raw ? 0 : NaN;
  }
  eq(other) {
    return this.cmp(other) === 0;
  }
  plus(other) {
    return other === 0 ? this : new Decimal(this.raw + rawOf(other));
  }
  div(other) {
    return new Decimal(this.raw / rawOf(other));
  }
}

/** Like bson's, whose `equals` accepts its text. Each call gives another copy of the library. */
const idClass = () =>
  class ObjectId extends Boxed {
    toString() {
      return `s${this.raw}`;
    }
    equals(other) {
      return `${this}` === `${other}`;
    }
  };
const idClasses = [idClass(), idClass(), class Uuid extends idClass() {}];

/** Like Temporal's. */
class PlainDate extends Boxed {
  static compare(a, b) {
    return Math.sign(a.raw - b.raw);
  }
  valueOf() {
    throw new TypeError('use compare() or equals()');
  }
  toString() {
    return `day ${this.raw}`;
  }
  equals(other) {
    return this.raw === other.raw;
  }
}

/** Has an order and no equality. One without a number has no place in the order. */
class Version extends Boxed {
  compareTo(other) {
    return this.raw === null || other.raw === null ? null : this.raw - other.raw;
  }
}

/** Like Immutable's. Hashes collide, and equal ones differ in their text. */
class Hashed extends Boxed {
  constructor(raw, text) {
    super(raw);
    this.text = text;
  }
  hashCode() {
    return this.raw >> 1;
  }
  toString() {
    return this.text;
  }
  equals(other) {
    return this.raw === other.raw;
  }
}

/** Like a model of an ORM: all have the same text, and equal ones may differ in a field. */
class Model extends Boxed {
  constructor(raw, loadedAt) {
    super(raw);
    this.loadedAt = loadedAt;
  }
  isEqual(other) {
    return this.raw === other.raw;
  }
}

/** Like a query builder, whose methods give something other than an answer. */
class Column extends Boxed {
  eq() {
    return this;
  }
  compare() {
    return 'before';
  }
}

/** Has text and JSON, and no equality. */
class Label extends Boxed {
  toString() {
    return `s${this.raw}`;
  }
  toJSON() {
    return this.raw;
  }
}

// The same object now and then, since it equals itself whatever its method says.
const loners = [new Column(1), new Column(1), new Label(1), new Label(1), new Decimal(NaN)];

const time = (dice, range) => new (dice.pick([Day, Zoned]))(dice.oneIn(20) ? NaN : dice.below(range));
const decimal = (dice, range) => (dice.oneIn(30) ? loners.at(-1) : new Decimal(dice.below(range) * 2.5));
const or = (first, second) => (dice, range) => (dice.oneIn(3) ? second : first)(dice, range);
const date = (dice, range) => new Date(dice.below(range));
const number = (dice, range) => (dice.oneIn(5) ? dice.pick([Infinity, 1n, new Money(1)]) : dice.below(range));
const rarely = (first, second) => (dice, range) => (dice.oneIn(3 * range) ? second : first)(dice, range);

/** Kinds of column that have an order, or that lose it by a rare value. */
const orderedValues = {
  times: time,
  timesAndDates: or(time, date),
  timesAndNumbers: or(time, number),
  timesDatesAndNumbers: rarely(or(time, date), number),
  timesInArrays: (dice, range) => [or(time, date)(dice, 2), or(time, number)(dice, range)],
  decimals: decimal,
  decimalsAndNumbers: or(decimal, number),
  decimalsInArrays: (dice, range) => [decimal(dice, 2), new PlainDate(dice.below(range))],
  prices: (dice, range) => new Price(dice.below(range), dice.pick(['EUR', 'USD'])),
  plainDates: (dice, range) => new PlainDate(dice.below(range)),
  versions: (dice, range) => new Version(dice.oneIn(8) ? null : dice.below(range)),
};

/** The bytes 1, 2 and 12 have the same digits, and a view has more bytes behind it. */
function bytes(dice, range) {
  const content = dice.oneIn(3) ? dice.pick([[], [0], [1, 2], [12], [255], [254]]) : [dice.below(range) % 256, 7];
  return dice.pick([Buffer.from(content), new Uint8Array(content), new Uint8Array([9, ...content]).subarray(1)]);
}

const id = (dice, range) => new (dice.pick(idClasses))(dice.below(range));
const text = (dice, range) => `s${dice.below(range)}`;
const anyValue = (dice, range) => dice.pick(Object.values({ ...orderedValues, ...unorderedValues }))(dice, range);

const unorderedValues = {
  ids: id,
  idsAndTheirText: or(id, text),
  bytes: or(bytes, (dice) => dice.pick([[1, 2], '1,2', '\x01\x02'])),
  urls: or(
    (dice, range) => new URL(`${dice.pick(['file', 'FILE'])}:///${dice.below(range)}`),
    (dice, range) => `file:///${dice.below(range)}`,
  ),
  hashed: (dice, range) => new Hashed(dice.below(range), text(dice, 3)),
  models: (dice, range) => new Model(dice.below(range), dice.below(2)),
  loners: (dice) => dice.pick(loners),
  composites: (dice, range) => (dice.oneIn(2) ? [id(dice, range), time(dice, 2)] : { x: [decimal(dice, range)] }),
  anyValue: (dice) => anyValue(dice, 2),
};

const decimalAmount = (dice) => (dice.oneIn(4) ? dice.pick([0, 2, null]) : new Decimal(dice.below(9) / 4));

module.exports = { decimalAmount, Money, orderedValues, unorderedValues };
