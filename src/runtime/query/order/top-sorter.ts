import { TOP_ROWS_SLACK } from '../../thresholds.js';
import { Kind } from './ordering.js';
import type { SortKey } from './sort-key.js';
import { compareRows } from './sort-rows.js';
import { Sorter, storeKeys } from './sorter.js';

/** A sorter that drops rows as they come. Only the first `limit` that `sort` gives may be read. */
export class TopSorter extends Sorter {
  /** Whether rows have been dropped. The row at `limit - 1` is then the one to beat. */
  private isFull = false;
  /** A first key beyond this number, once multiplied by its sign, is worse than that row's. */
  private cutoff = Infinity;

  constructor(
    keys: SortKey[],
    private readonly limit: number,
  ) {
    super(keys);
  }

  // Neither of these two calls `super`, which is slow enough to show in a sort of ten rows.
  override offer(value: unknown, laterValues?: unknown[]): boolean {
    const { keys } = this;
    if (this.isFull && typeof value === 'number' && value * keys[0].sign > this.cutoff) return false;
    storeKeys(this, value, laterValues);
    return !this.isFull || compareRows(keys, this.size, this.limit - 1) < 0;
  }

  override add(row: unknown): void {
    const { keys, limit } = this;
    this.rows[this.size++] = row;
    if (this.size <= limit * 2 + TOP_ROWS_SLACK) return;
    this.rows = this.sort(limit, true);
    this.size = limit;
    this.isFull = true;
    const { kinds, values, sign } = keys[0];
    // With later keys, each must still be checked.
    if (keys.length === 1 && kinds === Kind.Number) this.cutoff = (values[limit - 1] as number) * sign;
  }
}
