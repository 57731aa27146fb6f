import { notAFunction, notIterable, outOfRange, unawaited } from '../errors/query.js';
import { isFunction, isThenable } from '../shape.js';

// Code that 0.1 compiled passes no text.
const UNNAMED = 'the query';

/** Passes on a source. `text` is the user's code for it. */
export function iterable(source: unknown, text: string): Iterable<unknown> {
  if (Array.isArray(source) || (source as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator]) {
    return source as Iterable<unknown>;
  }
  throw notIterable(source, text);
}

/** Reads a count as `Iterator.prototype.take` does. */
export function toCount(value: unknown, text = UNNAMED): number {
  const count = Math.trunc(value as number);
  if (count >= 0) return count;
  throw outOfRange(value, text, 'a count of 0 or more');
}

/** For the clause `take`, whose writer never means 0 by null. */
export function toLimit(value: unknown, text: string): number {
  if (value === null) throw outOfRange(value, text, 'a count of 0 or more, or `Infinity` for all');
  return toCount(value, text);
}

export function wholeNumber(value: unknown, least: number, text: string): number {
  if (Number.isInteger(value) && (value as number) >= least) return value as number;
  throw outOfRange(value, text, `a whole number of ${least} or more`);
}

export function callable<F>(value: F, text = UNNAMED): F {
  if (isFunction(value)) return value;
  throw notAFunction(value, text);
}

/** Passes on a condition or a key, which a promise would make true or unique. */
export function settled<T>(value: T, text = UNNAMED): T {
  if (isThenable(value)) throw unawaited(text);
  return value;
}
