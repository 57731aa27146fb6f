import { Ordering, type OrderKey } from './ordering.js';

export type Direction = 'asc' | 'desc';

/** One key of an `orderby`, with its value for each row. */
export class SortKey extends Ordering {
  values: OrderKey[] = [];
  readonly sign: number;

  constructor(text: string, direction: Direction) {
    super(text);
    this.sign = direction === 'desc' ? -1 : 1;
  }

  compareRows(rowA: number, rowB: number): number {
    const a = this.values[rowA];
    const b = this.values[rowB];
    // Missing keys come last in both directions.
    if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined);
    return this.compare(a, b) * this.sign;
  }
}
