import type { Shape } from '../../shape.js';
import { isGroup, isPlainArray } from '../collections.js';

/** Marks an iterable that runs none of the user's code and changes nothing. Its value is the sources that it reads. */
export const READS_ONLY: unique symbol = /* @__PURE__ */ Symbol();

const BUILT_IN_ITERATOR = /^(Array|Map|Set) Iterator$/;

/** Whether reading `source` runs none of the user's code, and gives the same items each time. */
export function isInert(source: unknown): boolean {
  if (isPlainArray(source) || source == null || typeof source === 'string' || isGroup(source)) return true;
  const shape = source as Shape | undefined;
  const read: unknown[] | undefined = shape?.[READS_ONLY as never];
  if (read) return read.every(isInert);
  const iterate: unknown = shape?.[Symbol.iterator as never];
  return [Map, Set, Uint8Array].some(({ prototype }) => iterate === prototype[Symbol.iterator]);
}

/** The iterator of a collection runs none of the user's code either, though it is one-shot. */
export const isBuiltInIterator = (source: unknown): boolean =>
  BUILT_IN_ITERATOR.test((source as Shape | undefined)?.[Symbol.toStringTag as never]);
