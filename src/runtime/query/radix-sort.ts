import { rankOf, Rank, type OrderKey } from './order.js';

const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/** Whether numbers can stand for these keys: all are numbers, all Dates, all strings or all booleans, or missing. */
export function isPlainColumn(keys: OrderKey[]): boolean {
  const rank = rankOf(keys.find((key) => key !== undefined));
  return (
    rank !== Rank.Array && keys.every((key) => key === undefined || (typeof key !== 'bigint' && rankOf(key) === rank))
  );
}

/** Stably reorders `order`, a list of indexes into a plain column, in linear time. `sign` is -1 for descending. */
export function radixSort(order: Int32Array, keys: OrderKey[], sign: number): Int32Array {
  const places = new Map<OrderKey, number>();
  for (const key of keys) if (typeof key === 'string') places.set(key, 0);
  [...places.keys()].sort().forEach((key, place) => places.set(key, place));

  // Two words for each key, whose unsigned order is the order of the keys.
  const low = new Int32Array(order.length).fill(-1);
  const high = low.slice();
  const bits = new DataView(new ArrayBuffer(8));
  for (let index = 0; index < low.length; index++) {
    const key = keys[index];
    if (key === undefined) continue;
    // Adding 0 turns -0 into 0.
    bits.setFloat64(0, (typeof key === 'string' ? places.get(key)! : +(key as number)) * sign + 0);
    const negative = bits.getInt32(0) >> 31;
    high[index] = bits.getInt32(0) ^ (negative | (1 << 31));
    low[index] = bits.getInt32(4) ^ negative;
  }

  for (const words of [low, high]) {
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) order = sortByDigit(order, words, shift);
  }
  return order;
}

function sortByDigit(order: Int32Array, words: Int32Array, shift: number): Int32Array {
  const ends = new Int32Array(DIGITS);
  for (let index = 0; index < words.length; index++) ends[(words[index] >>> shift) % DIGITS]++;
  if (ends.includes(words.length)) return order;
  for (let digit = 1; digit < DIGITS; digit++) ends[digit] += ends[digit - 1];
  const sorted = new Int32Array(words.length);
  for (let index = words.length; index--;) sorted[--ends[(words[order[index]] >>> shift) % DIGITS]] = order[index];
  return sorted;
}
