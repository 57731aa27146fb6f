import { RADIX_SORT_ROWS, TOP_ROWS_SLACK } from '../thresholds.js';
import { compareKeys, isMissing, toOrderKey, type OrderKey } from './order.js';
import { isPlainColumn, radixSort } from './radix-sort.js';

type Comparator = (a: OrderKey, b: OrderKey) => number;

/** The rows of an `orderby`. The query offers each row's keys, and pushes the row onto `rows` if they are accepted. */
export class Sorter<Row> {
  rows: Row[] = [];
  /** One list for each key. Under a comparator a key may be anything, though it is typed like the rest. */
  private columns: OrderKey[][];
  private hasDropped = false;
  /** A lone numeric key beyond this, once multiplied by its sign, is worse than `limit` rows that are already kept. */
  private cutoff = Infinity;

  /** `signs` has 1 for each ascending key and -1 for each descending one. Only the first `limit` rows will be read. */
  constructor(
    private readonly signs: number[],
    private readonly limit = Infinity,
    private readonly comparators: (Comparator | undefined)[] = [],
  ) {
    this.columns = signs.map(() => []);
  }

  offer(key: unknown, laterKeys?: unknown[]): boolean {
    return !(typeof key === 'number' && key * this.signs[0] > this.cutoff) && this.accepts(key, laterKeys);
  }

  /** Sorts the rows, and drops those past the limit. */
  sort(): Row[] {
    const { rows, columns, comparators } = this;
    // The last keys may be those of a row that was not accepted.
    for (const column of columns) column.length = rows.length;
    let order: number[] | Int32Array = rows.map((_, index) => index);
    if (rows.length >= RADIX_SORT_ROWS && !comparators.length && columns.every(isPlainColumn)) {
      order = new Int32Array(order);
      for (let index = columns.length; index--;) order = radixSort(order, columns[index], this.signs[index]);
    } else order.sort((a, b) => this.compare(a, b));

    const pick = <T>(list: T[]): T[] => list.slice(0, this.limit).map((_, index) => list[order[index]]);
    if (rows.length > this.limit) this.columns = columns.map(pick);
    return (this.rows = pick(rows));
  }

  private accepts(key: unknown, laterKeys?: unknown[]): boolean {
    const { limit, comparators } = this;
    if (this.rows.length - limit >= Math.max(limit, TOP_ROWS_SLACK)) {
      this.sort();
      this.hasDropped = true;
      const worst = this.columns[0][limit - 1];
      if (typeof worst === 'number' && !laterKeys && !comparators.length) this.cutoff = worst * this.signs[0];
    }
    const row = this.rows.length;
    for (let index = 0; index < this.columns.length; index++) {
      const value = (index ? laterKeys![index - 1] : key) as OrderKey;
      this.columns[index][row] = comparators[index] && !isMissing(value) ? value : toOrderKey(value);
    }
    return !this.hasDropped || this.compare(row, limit - 1) < 0;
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
