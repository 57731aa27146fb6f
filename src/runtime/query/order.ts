import { isShape } from '../shape.js';
import { deeper, isDate, refuse } from './checks.js';

/** A key that is known to have an order. `undefined` stands for every missing key. */
export type OrderKey = boolean | number | bigint | Date | string | OrderKey[] | undefined;

export function isMissing(key: unknown): boolean {
  return key == null || key !== key || (isShape(key) && isDate(key) && isNaN(+key));
}

/** Checks the whole key at once, so that an error does not depend on which comparisons a sort happens to make. */
export function toOrderKey(key: unknown, depth = 0): OrderKey {
  if (isMissing(key)) return undefined;
  if (isShape(key) ? isDate(key) : typeof key !== 'symbol') return key as OrderKey;
  if (Array.isArray(key)) return Array.from(key, (part) => toOrderKey(part, deeper(key, depth)));
  const value = (key as object).valueOf?.();
  return typeof value === 'number' ? toOrderKey(value) : refuse(key, 'a key with an order, or `using` a comparator');
}

export const enum Rank {
  Boolean,
  Number,
  Date,
  String,
  Array,
  Missing,
}

export function rankOf(key: OrderKey): Rank {
  if (typeof key === 'string') return Rank.String;
  if (typeof key === 'object') return Array.isArray(key) ? Rank.Array : Rank.Date;
  return key === undefined ? Rank.Missing : typeof key === 'boolean' ? Rank.Boolean : Rank.Number;
}

export function compareKeys(a: OrderKey, b: OrderKey): number {
  const difference = rankOf(a) - rankOf(b);
  if (difference) return difference;
  if (!Array.isArray(a)) return +(a! > b!) - +(a! < b!);
  const other = b as OrderKey[];
  for (let index = 0; index < a.length && index < other.length; index++) {
    const order = compareKeys(a[index], other[index]);
    if (order) return order;
  }
  return a.length - other.length;
}
