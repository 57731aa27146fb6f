import type { SampledSource } from '../sampled-source.js';
import type { SortKey } from './sort-key.js';
import { sortRows } from './sort-rows.js';
import { releaseWorkspace, takeWorkspace } from './workspace.js';

/** The first `count` of `items`, in the given order. */
function arranged<T>(items: T[], order: Int32Array, count: number): T[] {
  const result = new Array<T>(count);
  for (let at = 0; at < count; at++) result[at] = items[order[at]];
  return result;
}

/** The rows of an `orderby`. The query offers each row's keys, and adds the row if they are accepted. */
export class Sorter {
  /** It may be longer than `size`. */
  rows: unknown[] = [];
  size = 0;

  constructor(readonly keys: SortKey[]) {}

  offer(value: unknown, laterValues?: unknown[]): boolean {
    storeKeys(this, value, laterValues);
    return true;
  }

  add(row: unknown): void {
    this.rows[this.size++] = row;
  }

  /** Gives the first `count` rows in order, and with `keepsKeys` puts their keys in the same order. */
  sort(count = this.size, keepsKeys?: boolean): unknown[] {
    const { keys, size } = this;
    const workspace = takeWorkspace(size);
    sortRows(workspace, keys, 0, size);
    if (keepsKeys) for (const key of keys) key.values = arranged(key.values, workspace.order, count);
    const rows = arranged(this.rows, workspace.order, count);
    releaseWorkspace(workspace);
    return rows;
  }
}

/** Stores the keys of the row that may be added next. */
export function storeKeys({ keys, size }: Sorter, value: unknown, laterValues?: unknown[]): void {
  keys[0].values[size] = keys[0].keyOf(value);
  for (let at = 1; at < keys.length; at++) keys[at].values[size] = keys[at].keyOf(laterValues![at - 1]);
}

/** Enlarges a sorter for the rest of the rows of `source`. */
export function makeRoom({ rows, size, keys }: Sorter, source: SampledSource): void {
  rows.length = source.roomFor(size);
  for (const { values } of keys) values.length = rows.length;
}
