import { unusedDefault } from '../../errors/query.js';
import { wholeNumber } from '../checks.js';
import { totalOf } from '../totals/total-of.js';
import type { Selector, TotalClass } from '../totals/total.js';
import type { Partition } from './partition.js';
import { DenseRank, Rank } from './ranks.js';

const reachOf = (count: number): number => (count === Infinity ? count : wholeNumber(count, 0, 'frame'));

/** One row's place in its partition. It stands in for a window of which the query needs no method of a group. */
export class WindowRow {
  readonly key: unknown;
  readonly items: unknown[];
  readonly index: number;

  /** The rows of a partition are made in their order. */
  constructor(readonly partition: Partition) {
    this.key = partition.key;
    this.items = partition.items;
    this.index = partition.given++;
  }

  lag(distance = 1, unused?: unknown): unknown {
    if (unused !== undefined) throw unusedDefault('lag');
    const at = this.index - wholeNumber(distance, 0, 'lag');
    return at < 0 ? undefined : this.items[at];
  }

  lead(distance = 1, unused?: unknown): unknown {
    if (unused !== undefined) throw unusedDefault('lead');
    return this.items[this.index + wholeNumber(distance, 0, 'lead')];
  }

  rank(selector?: Selector): unknown {
    return this.totalSoFar(Rank, 'rank', selector);
  }

  denseRank(selector?: Selector): unknown {
    return this.totalSoFar(DenseRank, 'denseRank', selector);
  }

  ntile(buckets: number): number {
    const { index, items } = this;
    const size = Math.floor(items.length / wholeNumber(buckets, 1, 'ntile'));
    const larger = items.length % buckets;
    const inLarger = larger * (size + 1);
    return 1 + Math.floor(index < inLarger ? index / (size + 1) : larger + (index - inLarger) / size);
  }

  /** An aggregate of the partition. */
  total(Kind: TotalClass, text: string, selector?: Selector): unknown {
    return this.partition.total(Kind, text, selector);
  }

  /** An aggregate of `soFar()`. */
  totalSoFar(Kind: TotalClass, text: string, selector?: Selector): unknown {
    return this.partition.totalOfFirst(this.index + 1, Kind, text, selector);
  }

  /** An aggregate of `frame(before, after)`. */
  totalOfFrame(before: number, after: number, Kind: TotalClass, text: string, selector?: Selector): unknown {
    const end = this.endOfFrame(after);
    if (before === Infinity) return this.partition.totalOfFirst(end, Kind, text, selector);
    return totalOf(this.items, new Kind(text), selector, this.startOfFrame(before), end);
  }

  startOfFrame(before: number): number {
    return Math.max(0, this.index - reachOf(before));
  }

  endOfFrame(after: number): number {
    return Math.min(this.items.length, this.index + 1 + reachOf(after));
  }
}
