import { MOST_RESERVED, RADIX_SORT_ROWS, TOP_ROWS_SLACK } from '../thresholds.js';
import { compareKeys, isMissing, toOrderKey, type OrderKey } from './order.js';
import { radixSort } from './radix-sort.js';

type Comparator = (a: OrderKey, b: OrderKey) => number;

/** Moves `list[order[i]]` to `list[i]`, cycle by cycle, since a second large array would cost more than the sort. */
function rearrange(list: unknown[], order: Int32Array): void {
  for (let start = 0; start < order.length; start++) {
    const first = list[start];
    let to = start;
    for (let from; (from = order[to]) > start; to = from) {
      list[to] = list[from];
      order[to] = 0;
    }
    list[to] = first;
  }
}

/** The rows of an `orderby`. The query offers each row's keys, and adds the row if they are accepted. */
export class Sorter {
  private readonly rows: unknown[] = [];
  private size = 0;
  /** One list for each key. Under a comparator a key may be anything, though it is typed like the rest. */
  private readonly columns: OrderKey[][];
  /** Once rows have been dropped: the index of the worst that was kept, plus 1. */
  private kept = 0;
  /** A lone numeric key beyond this, once multiplied by its sign, is worse than that row's. */
  private cutoff = Infinity;

  /** `signs` has 1 for each ascending key and -1 for each descending one. Only the first `limit` rows will be read. */
  constructor(
    private readonly signs: number[],
    private readonly limit = Infinity,
    private readonly comparators: (Comparator | undefined)[] = [],
  ) {
    this.columns = signs.map(() => []);
  }

  /** Makes room for `factor` times as many rows again. */
  reserve(factor: number): void {
    for (const list of [this.rows, ...this.columns]) list.length += (this.size * factor) & MOST_RESERVED;
  }

  offer(key: unknown, laterKeys?: unknown[]): boolean {
    if (typeof key === 'number' && key * this.signs[0] > this.cutoff) return false;
    for (let index = 0; index < this.columns.length; index++) {
      const value = (index ? laterKeys![index - 1] : key) as OrderKey;
      this.columns[index][this.size] = this.comparators[index] && !isMissing(value) ? value : toOrderKey(value);
    }
    return !this.kept || this.compare(this.size, this.kept - 1) < 0;
  }

  add(row: unknown): void {
    this.rows[this.size++] = row;
    if (this.size > this.limit * 2 + TOP_ROWS_SLACK) {
      this.sort([this.rows, ...this.columns]);
      const worst = this.columns[0][(this.kept = this.size = this.limit) - 1];
      if (typeof worst === 'number' && !this.signs[1] && !this.comparators.length) this.cutoff = worst * this.signs[0];
    }
  }

  /** Puts `lists` in the order of the keys, in place, and gives the rows. Those past the limit are dropped. */
  sort(lists = [this.rows]): unknown[] {
    const order = new Int32Array(this.size);
    for (let index = 0; index < order.length; index++) order[index] = index;
    // Key by key from the last. Each pass is stable, so comparing can take over from wherever they stop.
    let unsorted = this.columns.length;
    if (this.size >= RADIX_SORT_ROWS && !this.comparators.length) {
      while (unsorted && radixSort(order, this.columns[unsorted - 1], this.signs[unsorted - 1])) unsorted--;
    }
    if (unsorted) order.sort((a, b) => this.compare(a, b));
    for (const list of lists) {
      rearrange(list, order.slice());
      list.length = Math.min(order.length, this.limit);
    }
    return this.rows;
  }

  private compare(rowA: number, rowB: number): number {
    let order = 0;
    for (let index = 0; !order && index < this.columns.length; index++) {
      const a = this.columns[index][rowA];
      const b = this.columns[index][rowB];
      // Missing keys come last in both directions.
      order =
        a === undefined || b === undefined
          ? +(a === undefined) - +(b === undefined)
          : (this.comparators[index] ?? compareKeys)(a, b) * this.signs[index];
    }
    return order;
  }
}
