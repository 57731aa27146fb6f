import { TOP_ROWS_SLACK } from '../../thresholds.js';
import { Kind } from './ordering.js';
import type { SortKey } from './sort-key.js';
import { compareRows, sortRows } from './sort-rows.js';
import { Workspace } from './workspace.js';

/** The first `count` of `items`, in the given order. */
function arranged<T>(items: T[], order: Int32Array, count: number): T[] {
  const result = new Array<T>(count);
  for (let at = 0; at < count; at++) result[at] = items[order[at]];
  return result;
}

/** The rows of an `orderby`. The query offers each row's keys, and adds the row if they are accepted. */
export class Sorter {
  private rows: unknown[] = [];
  /** Whether rows have been dropped. The row at `limit - 1` is then the one to beat. */
  private isFull = false;
  /** A first key beyond this number, once multiplied by its sign, is worse than that row's. */
  private cutoff = Infinity;

  /** Only the first `limit` rows will be read. */
  constructor(
    private readonly keys: SortKey[],
    private readonly limit = Infinity,
  ) {}

  offer(value: unknown, laterValues?: unknown[]): boolean {
    const { keys } = this;
    const first = keys[0];
    const row = this.rows.length;
    if (this.isFull && typeof value === 'number' && value * first.sign > this.cutoff) return false;
    first.values[row] = first.keyOf(value);
    for (let at = 1; at < keys.length; at++) keys[at].values[row] = keys[at].keyOf(laterValues![at - 1]);
    return !this.isFull || compareRows(keys, row, this.limit - 1) < 0;
  }

  add(row: unknown): void {
    if (this.rows.push(row) > this.limit * 2 + TOP_ROWS_SLACK) this.dropWorst();
  }

  /** The rows in order, without those past the limit. */
  sort(): unknown[] {
    return this.arrange(false);
  }

  private dropWorst(): void {
    const { keys } = this;
    this.rows = this.arrange(true);
    this.isFull = true;
    const { kinds, values, sign } = keys[0];
    // With later keys, each must still be checked.
    if (keys.length === 1 && kinds === Kind.Number) this.cutoff = (values[this.limit - 1] as number) * sign;
  }

  /** Gives the sorted rows, and with `keepsKeys` puts their keys in the same order. */
  private arrange(keepsKeys: boolean): unknown[] {
    const size = this.rows.length;
    if (size === 0) return this.rows;
    const count = size < this.limit ? size : this.limit;
    const workspace = Workspace.take(size);
    sortRows(workspace, this.keys, 0, size);
    if (keepsKeys) for (const key of this.keys) key.values = arranged(key.values, workspace.order, count);
    const rows = arranged(this.rows, workspace.order, count);
    Workspace.release(workspace);
    return rows;
  }
}
