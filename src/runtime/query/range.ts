import { outOfRange } from '../errors/query.js';
import { READS_ONLY, type Reading } from './reuse/inert.js';

/** The numbers from `start` up to but without `end`, or down to it if `step` is negative. Lazy, and may be read again. */
export function range(start: number, end: number, step = 1): Iterable<number> {
  if (!Number.isFinite(start)) throw outOfRange(start, 'range', 'a finite number as the start');
  if (typeof end !== 'number' || end !== end) throw outOfRange(end, 'range', 'a number as the end, or `Infinity`');
  if (!Number.isFinite(step) || step === 0) throw outOfRange(step, 'range', 'a finite step other than 0');
  const numbers = {
    [READS_ONLY]: { sources: [], makesRows: false } satisfies Reading,
    *[Symbol.iterator](): Generator<number> {
      // Multiplying keeps the error of a fractional step from adding up.
      for (let count = 1, number = start; step > 0 ? number < end : number > end; number = start + step * count++) {
        yield number;
      }
    },
  };
  return numbers;
}
