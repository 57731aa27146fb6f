import { notAnOrder } from '../../errors/query.js';
import { isShape, isThenable } from '../../shape.js';
import { isMissing } from './comparable.js';
import { Kind, type OrderKey } from './ordering.js';
import { SortKey, type Direction } from './sort-key.js';

export type Comparator = (a: unknown, b: unknown) => unknown;

/** A sort key with `using`. Its values may be anything, though they are typed like the rest. */
export class ComparedKey extends SortKey {
  constructor(
    text: string,
    direction: Direction,
    private readonly comparator: Comparator,
  ) {
    super(text, direction);
    this.kinds = Kind.Other;
  }

  override keyOf(value: unknown): OrderKey {
    return isMissing(value) ? undefined : (value as OrderKey);
  }

  /** The earlier row is always `a`, so that `a > b ? 1 : -1` keeps ties in their order. */
  override compareRows(rowA: number, rowB: number): number {
    return rowA < rowB ? super.compareRows(rowA, rowB) : -super.compareRows(rowB, rowA);
  }

  override compare(a: OrderKey, b: OrderKey): number {
    const { comparator } = this;
    const answer = comparator(a, b);
    if (typeof answer === 'number' && answer === answer) return answer;
    // `a > b` does not tell "before" from "equal".
    if (answer === false) return comparator(b, a) === true ? -1 : 0;
    if (isThenable(answer)) throw notAnOrder(answer, this.text);
    const order = Number(answer ?? 0);
    // NaN is an honest tie for `Infinity - Infinity`, and for objects that both lack a field.
    if (order !== order && a !== b && !isShape(a) && !isShape(b)) throw notAnOrder(order, this.text);
    return order || 0;
  }
}
