import { cyclicKey, mixedKeys, noOrder } from '../../errors/query.js';
import { isShape } from '../../shape.js';
import { KEY_DEPTH } from '../../thresholds.js';
import { convertsToDate, isDate, isDecimal, numberOf } from '../protocols.js';
import { Comparable, comparableOf, compareByOwnOrder, isUnordered } from './comparable.js';

/** A key that is known to have an order. A time is its number, and `undefined` stands for every missing key. */
export type OrderKey = boolean | number | bigint | Comparable | Date | string | OrderKey[] | undefined;

/** Flags for the kinds of key that have been met. */
export const enum Kind {
  Boolean = 1,
  Number = 2,
  Time = 4,
  Date = 8,
  String = 16,
  /** Whatever neither a number nor a string can stand for. */
  Other = 32,
  /** A time ranks with Dates and with numbers, which do not rank with each other. */
  Unorderable = Number | Time | Date,
}

const enum Rank {
  Boolean,
  Number,
  Date,
  String,
  Array,
  Missing,
}

/** `<` is slow on Dates. */
export const instantOrNumber = (key: OrderKey): number => (key instanceof Date ? key.getTime() : Number(key));

/** The order of the values of one sort key, `min` or `max`. `text` is the user's code for them. */
export class Ordering {
  kinds = 0;
  /** For arrays: one for each position. */
  parts?: Ordering[];

  constructor(readonly text: string) {}

  /** Checks the whole value at once, so that an error does not depend on which comparisons a sort happens to make. */
  keyOf(value: unknown, depth = 0): OrderKey {
    if (value == null || value !== value) return undefined;
    if (typeof value === 'number') return meet(this, Kind.Number, value);
    return typeof value === 'string' ? meet(this, Kind.String, value) : rareKeyOf(this, value, depth);
  }

  compare(a: OrderKey, b: OrderKey): number {
    if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : +(a > b);
    const difference = rankOf(this, a) - rankOf(this, b);
    if (decides(a, b, difference)) return compareByOwnOrder(a, b, this.text);
    if (decides(b, a, difference)) return -compareByOwnOrder(b, a, this.text);
    if (difference) return difference;
    if (Array.isArray(a)) return compareArrays(this, a, b as OrderKey[]);
    if (a instanceof Date || b instanceof Date) return this.compare(instantOrNumber(a), instantOrNumber(b));
    return a! < b! ? -1 : +(a! > b!);
  }
}

function rareKeyOf(ordering: Ordering, value: unknown, depth: number): OrderKey {
  if (typeof value === 'boolean') return meet(ordering, Kind.Boolean, value);
  if (typeof value === 'bigint') return meet(ordering, Kind.Number | Kind.Other, value);
  if (isDate(value)) {
    const instant = value.getTime();
    if (instant !== instant) return undefined;
    return meet(ordering, Kind.Date, value instanceof Date ? value : new Date(instant));
  }
  if (Array.isArray(value)) {
    if (depth >= KEY_DEPTH) throw cyclicKey();
    const parts = (ordering.parts ??= []);
    const partOf = (part: unknown, at: number): OrderKey =>
      (parts[at] ??= new Ordering(ordering.text)).keyOf(part, depth + 1);
    return meet(ordering, Kind.Other, Array.from(value, partOf));
  }
  if (!isShape(value)) throw noOrder(value, ordering.text);
  const number = numberOf(value);
  if (number !== number) return undefined;
  if (number !== undefined) return meet(ordering, convertsToDate(value) ? Kind.Time : Kind.Number, number);
  const comparable = comparableOf(value);
  if (!comparable) throw noOrder(value, ordering.text);
  return isUnordered(comparable) ? undefined : meet(ordering, Kind.Number | Kind.Other, comparable);
}

/** Notes the kind of `key`, and passes it on. */
function meet(ordering: Ordering, kind: Kind, key: OrderKey): OrderKey {
  ordering.kinds |= kind;
  if ((ordering.kinds & Kind.Unorderable) === Kind.Unorderable) {
    throw mixedKeys(ordering.text, 'times, Dates and numbers');
  }
  return key;
}

/** A decimal ranks as a number does. Any other value with its own order has no rank, so it is always asked. */
const decides = (key: OrderKey, other: OrderKey, difference: number): key is Comparable =>
  key instanceof Comparable && other !== undefined && (difference === 0 || !isDecimal(key.value));

function rankOf({ kinds }: Ordering, key: OrderKey): Rank {
  if (typeof key === 'string') return Rank.String;
  if (key instanceof Date) return kinds & Kind.Time ? Rank.Number : Rank.Date;
  if (Array.isArray(key)) return Rank.Array;
  return key === undefined ? Rank.Missing : typeof key === 'boolean' ? Rank.Boolean : Rank.Number;
}

function compareArrays({ parts }: Ordering, a: OrderKey[], b: OrderKey[]): number {
  for (let at = 0; at < a.length && at < b.length; at++) {
    const order = parts![at].compare(a[at], b[at]);
    if (order) return order;
  }
  return a.length - b.length;
}
