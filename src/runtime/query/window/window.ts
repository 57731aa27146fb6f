import { Group } from '../group.js';
import { refuseFunction } from '../methods/consumers.js';
import type { Selector, TotalClass } from '../totals/total.js';
import { LeadingGroup } from './leading-group.js';
import type { Partition } from './partition.js';
import { WindowRow } from './window-row.js';

/** One row's view of its partition, which is also the group of that partition. */
export class Window extends Group {
  readonly index: number;
  /** Generated code asks this for the totals that need no group. It is not enumerable. */
  declare readonly row: WindowRow;

  constructor(partition: Partition) {
    super(partition.key, partition.items);
    const row = new WindowRow(partition);
    this.index = row.index;
    Object.defineProperty(this, 'row', { value: row });
  }

  lag(distance?: number, unused?: unknown): unknown {
    return this.row.lag(distance, unused);
  }

  lead(distance?: number, unused?: unknown): unknown {
    return this.row.lead(distance, unused);
  }

  rank(selector?: Selector): unknown {
    return this.row.rank(selector);
  }

  denseRank(selector?: Selector): unknown {
    return this.row.denseRank(selector);
  }

  ntile(buckets: number): number {
    return this.row.ntile(buckets);
  }

  soFar(unused?: unknown): Group {
    refuseFunction(unused, 'soFar');
    return this.frame(Infinity);
  }

  frame(before: number, after = 0): Group {
    const { row } = this;
    const end = row.endOfFrame(after);
    if (before === Infinity) return new LeadingGroup(row.partition, end);
    return new Group(this.key, this.items.slice(row.startOfFrame(before), end));
  }

  protected override total(Kind: TotalClass, method: string, selector?: Selector, option?: number): unknown {
    return this.row.partition.total(Kind, method, selector, option);
  }
}
