import { wholeNumber } from '../checks.js';
import { Group } from '../group.js';
import { refuseFunction } from '../methods/consumers.js';
import { totalOf } from '../totals/total-of.js';
import type { Selector, TotalClass } from '../totals/total.js';
import { LeadingGroup } from './leading-group.js';
import type { Partition } from './partition.js';
import { DenseRank, Rank } from './ranks.js';

const reachOf = (count: number): number => (count === Infinity ? count : wholeNumber(count, 0, 'frame'));

/** One row's view of its partition. */
export class Window extends Group {
  readonly index: number;

  /** The views of a partition are made in the order of its rows. */
  constructor(private readonly partition: Partition) {
    super(partition.key, partition.items);
    this.index = partition.given++;
  }

  lag(distance = 1): unknown {
    const at = this.index - wholeNumber(distance, 0, 'lag');
    return at < 0 ? undefined : this.items[at];
  }

  lead(distance = 1): unknown {
    return this.items[this.index + wholeNumber(distance, 0, 'lead')];
  }

  rank(selector?: Selector): unknown {
    return this.partition.totalOfFirst(this.index + 1, Rank, 'rank', selector);
  }

  denseRank(selector?: Selector): unknown {
    return this.partition.totalOfFirst(this.index + 1, DenseRank, 'denseRank', selector);
  }

  ntile(buckets: number): number {
    const { index, items } = this;
    const size = Math.floor(items.length / wholeNumber(buckets, 1, 'ntile'));
    const larger = items.length % buckets;
    const inLarger = larger * (size + 1);
    return 1 + Math.floor(index < inLarger ? index / (size + 1) : larger + (index - inLarger) / size);
  }

  soFar(unused?: unknown): Group {
    refuseFunction(unused, 'soFar');
    return this.frame(Infinity);
  }

  frame(before: number, after = 0): Group {
    const end = this.endOfFrame(after);
    if (before === Infinity) return new LeadingGroup(this.partition, end);
    return new Group(this.key, this.items.slice(this.startOfFrame(before), end));
  }

  /** An aggregate of `frame(before, after)`, for generated code, which needs no group for it. */
  totalOfFrame(before: number, after: number, Kind: TotalClass, text: string, selector?: Selector): unknown {
    const end = this.endOfFrame(after);
    if (before === Infinity) return this.partition.totalOfFirst(end, Kind, text, selector);
    return totalOf(this.items, new Kind(text), selector, this.startOfFrame(before), end);
  }

  /** The same for `soFar()`. */
  totalSoFar(Kind: TotalClass, text: string, selector?: Selector): unknown {
    return this.partition.totalOfFirst(this.index + 1, Kind, text, selector);
  }

  protected override total(Kind: TotalClass, method: string, selector?: Selector, option?: number): unknown {
    return this.partition.total(Kind, method, selector, option);
  }

  private startOfFrame(before: number): number {
    return Math.max(0, this.index - reachOf(before));
  }

  private endOfFrame(after: number): number {
    return Math.min(this.items.length, this.index + 1 + reachOf(after));
  }
}
