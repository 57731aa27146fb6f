import { rankOf, Rank, type OrderKey } from './order.js';

const enum Digit {
  Bits = 11,
  Values = 1 << Bits,
}

/**
 * Stably reorders `order`, a list of indexes into `keys`, in linear time. `sign` is -1 for descending. Gives up unless
 * numbers can stand for the keys: all that are not missing must be numbers, or Dates, or strings, or booleans.
 */
export function radixSort(order: Int32Array, keys: OrderKey[], sign: number): Int32Array | undefined {
  const { length } = order;
  const rank = rankOf(keys.find((key) => key !== undefined));
  const places = new Map<OrderKey, number>();
  if (rank === Rank.String)
    Array.from(new Set(keys))
      .sort()
      .forEach((key, place) => places.set(key, place));

  // Two words for each key, whose unsigned order is the order of the keys.
  const low = new Int32Array(length).fill(-1);
  const high = low.slice();
  const bits = new DataView(new ArrayBuffer(8));
  for (let index = 0; index < length; index++) {
    const key = keys[index];
    if (key === undefined) continue;
    if (rankOf(key) !== rank || rank === Rank.Array || typeof key === 'bigint') return undefined;
    // Adding 0 turns -0 into 0.
    bits.setFloat64(0, (rank === Rank.String ? places.get(key)! : +key) * sign + 0);
    const negative = bits.getInt32(0) >> 31;
    high[index] = bits.getInt32(0) ^ (negative | (1 << 31));
    low[index] = bits.getInt32(4) ^ negative;
  }

  for (const words of [low, high]) {
    for (let shift = 0; shift < 32; shift += Digit.Bits) order = sortByDigit(order, words, shift);
  }
  return order;
}

function sortByDigit(order: Int32Array, words: Int32Array, shift: number): Int32Array {
  const { length } = order;
  const ends = new Int32Array(Digit.Values);
  for (let index = 0; index < length; index++) ends[(words[index] >>> shift) % Digit.Values]++;
  if (ends.includes(length)) return order;
  for (let digit = 1; digit < Digit.Values; digit++) ends[digit] += ends[digit - 1];
  const sorted = new Int32Array(length);
  for (let index = length; index--;) sorted[--ends[(words[order[index]] >>> shift) % Digit.Values]] = order[index];
  return sorted;
}
