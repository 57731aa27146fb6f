import { MOST_RESERVED_ROWS, SAMPLE_SIZE } from '../thresholds.js';

/** Falling short costs a copy of the whole array, so the estimate errs on the high side. */
const HEADROOM = 1.1;

/**
 * A large array that grows row by row is copied again and again. This lengthens `rows` once, judging by the `count` of
 * them that the first `SAMPLE_SIZE` items of `source` have given. The query trims it at the end.
 */
export function makeRoom(rows: unknown[], count: number, source: unknown): void {
  if (!Array.isArray(source)) return;
  const estimate = Math.ceil((count * source.length * HEADROOM) / SAMPLE_SIZE);
  if (estimate > count && estimate <= MOST_RESERVED_ROWS) rows.length = estimate;
}
