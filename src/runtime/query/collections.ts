import type { Shape } from '../shape.js';

/** Marks the prototype of groups, so that code can know one without bundling its methods. */
export const IS_GROUP: unique symbol = /* @__PURE__ */ Symbol.for('oql.macro/group');

export const isGroup = (value: unknown): value is { key: unknown; items: unknown[] } =>
  (value as Shape | undefined)?.[IS_GROUP as never] === true;

/** The index of a cursor that has run out. Generated code goes on asking it for rows, and its array may grow meanwhile. */
export const PAST_THE_END = 2 ** 30 - 1;

/** Whether reading by index gives what the iterator would. */
export function isPlainArray(value: unknown): value is unknown[] {
  if (!Array.isArray(value)) return false;
  if (value[Symbol.iterator] === Array.prototype[Symbol.iterator]) return true;
  // An array of another realm. Unlike that of a subclass, its prototype is an array too.
  return Array.isArray(Object.getPrototypeOf(value)) && value[Symbol.iterator] === value.values;
}
