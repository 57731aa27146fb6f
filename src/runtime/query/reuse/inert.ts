import type { Shape } from '../../shape.js';
import { isGroup, isPlainArray } from '../collections.js';

/** Marks an iterable that runs none of the user's code and changes nothing. */
export const READS_ONLY: unique symbol = /* @__PURE__ */ Symbol();

/** What stands under that mark. */
export interface Reading {
  sources: unknown[];
  /** Whether each run may make new objects for its rows. */
  makesRows: boolean;
}

export const readingOf = (source: unknown): Reading | undefined => (source as Shape | undefined)?.[READS_ONLY as never];

/** Whether two runs over an inert source give different objects. */
export function givesFreshItems(source: unknown): boolean {
  const reading = readingOf(source);
  return !!reading && (reading.makesRows || reading.sources.some(givesFreshItems));
}

const BUILT_IN_ITERATOR = /^(Array|Map|Set) Iterator$/;

/** Whether reading `source` runs none of the user's code. */
export function isInert(source: unknown): boolean {
  if (isPlainArray(source) || source == null || typeof source === 'string' || isGroup(source)) return true;
  const reading = readingOf(source);
  if (reading) return reading.sources.every(isInert);
  const iterate: unknown = (source as Shape)[Symbol.iterator as never];
  return [Map, Set, Uint8Array].some(({ prototype }) => iterate === prototype[Symbol.iterator]);
}

/** The iterator of a collection runs none of the user's code either, though it is one-shot. */
export const isBuiltInIterator = (source: unknown): boolean =>
  BUILT_IN_ITERATOR.test((source as Shape | undefined)?.[Symbol.toStringTag as never]);
