// How the values of any library say what they are.
import { isFunction, type Shape } from '../shape.js';

/** Unlike `instanceof`, this knows the values of other realms, such as those that Node.js hands to a Jest test. */
export const hasTag = (value: unknown, tag: string): boolean =>
  Object.prototype.toString.call(value) === `[object ${tag}]`;

export const isDate = (value: unknown): value is Date => value instanceof Date || hasTag(value, 'Date');

/** What `valueOf()` gives, if that is a number. */
export function numberOf(value: Shape): number | undefined {
  try {
    // The `valueOf` of Temporal always throws, which is slow.
    if (value[Symbol.toStringTag as never]?.startsWith?.('Temporal.')) return undefined;
    const number: unknown = value.valueOf();
    return typeof number === 'number' ? number : undefined;
  } catch {
    return undefined;
  }
}

export const convertsToDate = (value: Shape): boolean => isFunction(value.toDate) || isFunction(value.toJSDate);

/** The instant of a Date or of a library's time. */
export function instantOf(value: Shape): number | undefined {
  return isDate(value) || convertsToDate(value) ? numberOf(value) : undefined;
}

export const isDecimal = (value: Shape): boolean => isFunction(value.plus) && isFunction(value.div);

/** The first of `names` that is a method of `value`. */
export const methodOf = (value: Shape, names: string[]): string | undefined =>
  names.find((name) => isFunction(value[name]));

/** Goes by name, so that two copies of a library count as one. */
export const classOf = (value: Shape): unknown => value.constructor?.name || value.constructor;
