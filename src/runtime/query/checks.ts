import { KEY_DEPTH } from '../thresholds.js';

export function refuse(message: string): never {
  throw new TypeError(message);
}

/** Reads a count as `Iterator.prototype.take` does. */
export function toCount(value: unknown): number {
  const count = Math.trunc(+(value as number));
  if (count >= 0) return count;
  throw new RangeError(`A count of rows must be 0 or more, not ${value}.`);
}

export function callable<F>(value: F): F {
  return typeof value === 'function' ? value : refuse(`Expected a function, not ${typeof value}.`);
}

export function callableOrAbsent<F>(value: F): F {
  return value === undefined ? value : callable(value);
}

/** Passes on a condition or a key of an async query. */
export function settled<T>(value: T): T {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
    ? refuse('A condition or key is a promise. Put `await` before it.')
    : value;
}

/** The depth of the parts of a key that stands at `depth`. */
export function deeper(depth: number): number {
  return depth < KEY_DEPTH ? depth + 1 : refuse('A key is cyclic. Key on an id instead.');
}

/** Knows the Dates of other realms too, such as those that Node.js hands to a Jest test. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || {}.toString.call(value) === '[object Date]';
}
