import { ComparedKey, type Comparator } from '../query/order/compared-key.js';
import { SortKey } from '../query/order/sort-key.js';
import { TopSorter } from '../query/order/top-sorter.js';

/** The sorter as version 0.1 makes it: `signs` has 1 for each ascending key and -1 for each descending one. */
export class SignedSorter extends TopSorter {
  constructor(signs: number[], limit = Infinity, comparators: (Comparator | undefined)[] = []) {
    const keys = signs.map((sign, at) => {
      const direction = sign > 0 ? 'asc' : 'desc';
      const comparator = comparators[at];
      return comparator ? new ComparedKey('orderby', direction, comparator) : new SortKey('orderby', direction);
    });
    super(keys, limit);
  }

  /** A hint about the rows to come, which this sorter has no use for. */
  reserve(): void {}
}
