import { MOST_RESERVED, RADIX_SORT_ROWS, TOP_ROWS_SLACK } from '../thresholds.js';
import { compareKeys, isMissing, toOrderKey, type OrderKey } from './order.js';
import { radixSort } from './radix-sort.js';

type Comparator = (a: OrderKey, b: OrderKey) => number;

/** The rows of an `orderby`. The query offers each row's keys, and adds the row if they are accepted. */
export class Sorter {
  readonly rows: unknown[] = [];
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
    for (const column of [this.rows, ...this.columns]) column.length += (this.size * factor) & MOST_RESERVED;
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
    if (this.size > this.limit * 2 + TOP_ROWS_SLACK) this.dropWorst();
  }

  /** The indexes of the rows, in order. */
  sort(): Int32Array {
    const indexes = new Int32Array(this.size).map((_, index) => index);
    const byDigits =
      this.size >= RADIX_SORT_ROWS &&
      !this.comparators.length &&
      this.columns.reduceRight(
        (order: Int32Array | undefined, keys, index) => order && radixSort(order, keys, this.signs[index]),
        indexes,
      );
    return byDigits || indexes.sort((a, b) => this.compare(a, b));
  }

  private dropWorst(): void {
    const best = this.sort().slice(0, (this.size = this.kept = this.limit));
    for (const column of [this.rows, ...this.columns]) {
      const old = column.splice(0);
      for (const index of best) column.push(old[index]);
    }
    const worst = this.columns[0][this.kept - 1];
    if (typeof worst === 'number' && !this.signs[1] && !this.comparators.length) this.cutoff = worst * this.signs[0];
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
