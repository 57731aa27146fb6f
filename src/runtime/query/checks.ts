import { isFunction, isThenable, wrongShape } from '../shape.js';
import { KEY_DEPTH } from '../thresholds.js';

export function refuse(value: unknown, expected: string): never {
  throw wrongShape(value, expected);
}

/** Reads a count as `Iterator.prototype.take` does. */
export function toCount(value: unknown): number {
  const count = Math.trunc(value as number);
  if (count >= 0) return count;
  throw new RangeError(`Expected a count of 0 or more, but got ${value}.`);
}

export const callable = <F>(value: F): F => (isFunction(value) ? value : refuse(value, 'a function'));

/** Passes on a condition or a key of an async query. */
export const settled = <T>(value: T): T => (isThenable(value) ? refuse(value, 'a condition or key') : value);

/** The depth of the parts of `key`, which stands at `depth`. */
export const deeper = (key: unknown, depth: number): number =>
  depth < KEY_DEPTH ? depth + 1 : refuse(key, 'a key that is not cyclic, such as an id');

/** Knows the Dates of other realms too, such as those that Node.js hands to a Jest test. */
export const isDate = (value: unknown): value is Date =>
  value instanceof Date || {}.toString.call(value) === '[object Date]';
