import { rankOf, Rank, type OrderKey } from './order.js';

const enum Digit {
  Bits = 11,
  Mask = (1 << Bits) - 1,
}

/**
 * Stably reorders `order`, a list of indexes into `keys`, in linear time. `sign` is -1 for descending. Gives false unless
 * numbers can stand for the keys: all that are not missing must be numbers, or Dates, or strings, or booleans.
 */
export function radixSort(order: Int32Array, keys: OrderKey[], sign: number): boolean {
  const rank = rankOf(keys.find((key) => key !== undefined));
  const places = new Map<OrderKey, number>();
  if (rank === Rank.String)
    Array.from(new Set(keys))
      .sort()
      .forEach((key, place) => places.set(key, place));

  // Two words for each key, whose unsigned order is the order of the keys.
  const low = order.slice().fill(-1);
  const high = low.slice();
  const bits = new DataView(new ArrayBuffer(8));
  for (let index = 0; index < order.length; index++) {
    const key = keys[index];
    if (key === undefined) continue;
    if (rankOf(key) !== rank || rank === Rank.Array || typeof key === 'bigint') return false;
    // Adding 0 turns -0 into 0.
    bits.setFloat64(0, (rank === Rank.String ? places.get(key)! : +key) * sign + 0);
    const negative = bits.getInt32(0) >> 31;
    high[index] = bits.getInt32(0) ^ (negative | (1 << 31));
    low[index] = bits.getInt32(4) ^ negative;
  }

  const spare = order.slice();
  for (const words of [low, high]) {
    for (let shift = 0; shift < 32; shift += Digit.Bits) sortByDigit(order, spare, words, shift);
  }
  return true;
}

function sortByDigit(order: Int32Array, spare: Int32Array, words: Int32Array, shift: number): void {
  const ends = new Int32Array(Digit.Mask + 1);
  for (let index = 0; index < order.length; index++) ends[(words[index] >>> shift) & Digit.Mask]++;
  if (ends.includes(order.length)) return;
  for (let index = 0; index < Digit.Mask; index++) ends[index + 1] += ends[index];
  spare.set(order);
  for (let index = order.length; index--;) order[--ends[(words[spare[index]] >>> shift) & Digit.Mask]] = spare[index];
}
