import { MOST_RESERVED_ROWS, SAMPLE_SIZE } from '../thresholds.js';

/** Falling short costs a copy of the whole array, so the estimate errs on the high side. */
const HEADROOM = 1.1;

/**
 * A large array that grows row by row is copied again and again. This gives a length for it, judging by the `count` of
 * rows that the first `SAMPLE_SIZE` items of `source` have given. The query trims the array at the end.
 */
export function roomFor(count: number, source: unknown): number {
  if (!Array.isArray(source)) return count;
  const estimate = Math.ceil((count * source.length * HEADROOM) / SAMPLE_SIZE);
  return estimate > count && estimate <= MOST_RESERVED_ROWS ? estimate : count;
}
