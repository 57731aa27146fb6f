import { Group } from '../group.js';
import type { Callback } from '../methods/aggregates.js';
import type { Selector, TotalClass } from '../totals/total.js';
import type { Partition } from './partition.js';

/** The group of the first values of a partition. They are copied only if something asks for them. */
export class LeadingGroup extends Group {
  declare private readonly partition: Partition;
  declare private readonly size: number;

  constructor(partition: Partition, size: number) {
    super(partition.key);
    let items: unknown[] | undefined;
    // As on any group, only `key` and `items` show.
    Object.defineProperties(this, {
      items: { get: () => (items ??= partition.items.slice(0, size)) },
      partition: { value: partition },
      size: { value: size },
    });
  }

  override count(predicate?: Selector): unknown {
    return predicate === undefined ? this.size : super.count(predicate);
  }

  override first(predicate?: Callback): unknown {
    return predicate === undefined ? this.partition.items[0] : super.first(predicate);
  }

  override last(predicate?: Callback): unknown {
    return predicate === undefined ? this.partition.items[this.size - 1] : super.last(predicate);
  }

  protected override total(Kind: TotalClass, method: string, selector?: Selector, option?: number): unknown {
    return this.partition.totalOfFirst(this.size, Kind, method, selector, option);
  }
}
