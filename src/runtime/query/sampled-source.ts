import { MOST_RESERVED_ROWS, SAMPLE_SIZE } from '../thresholds.js';
import { iterable } from './checks.js';

/** Falling short costs a copy of the whole array, so an estimate errs on the high side. */
const HEADROOM = 1.1;

/**
 * A checked source whose rows are collected. A large array that grows row by row is copied again and again, and room for
 * the whole source would cost a selective filter even more. So the first items are a sample of how many rows will come.
 */
export class SampledSource {
  readonly items: Iterable<unknown>;
  private unread = SAMPLE_SIZE;

  constructor(source: unknown, text: string) {
    this.items = iterable(source, text);
  }

  /** Is called for each item, and is true once. */
  endsSample(): boolean {
    return --this.unread === 0;
  }

  /** A length for an array that has got `count` rows from the sample. The query trims it at the end. */
  roomFor(count: number): number {
    const { items } = this;
    const estimate = Array.isArray(items) ? Math.ceil((count * items.length * HEADROOM) / SAMPLE_SIZE) : 0;
    return estimate > count && estimate <= MOST_RESERVED_ROWS ? estimate : count;
  }
}
