import { IS_GROUP } from './collections.js';
import type { Callback, Collector } from './methods/aggregates.js';
import { Argument } from './stored/argument.js';
import { startReading, SyncRows } from './stored/query.js';
import type { Receiver, Resume, Run } from './stored/run.js';
import { totalOf } from './totals/total-of.js';
import type { Selector, TotalClass } from './totals/total.js';

/** It has no `length`, which would make it look like an array to lodash and d3. */
export class Group extends SyncRows {
  constructor(
    readonly key: unknown,
    readonly items: unknown[] = [],
  ) {
    super();
  }

  get [IS_GROUP](): true {
    return true;
  }

  /** What `name.length` falls back on in query text, where the compiler cannot tell what the name holds. */
  get $groupLength(): number {
    return this.items.length;
  }

  override [Symbol.iterator](): Iterator<unknown> {
    return this.items.values();
  }

  override count(predicate?: Selector): unknown {
    return predicate === undefined ? this.items.length : super.count(predicate);
  }

  override last(predicate?: Callback): unknown {
    return predicate === undefined ? this.items[this.items.length - 1] : super.last(predicate);
  }

  protected start(run: Run, receive: Receiver): Resume {
    return startReading(new Argument(this.items, 'items'), run, receive);
  }

  protected override scan(callback: Callback | undefined, collect: Collector, finish: () => unknown): unknown {
    const { items } = this;
    for (let at = 0; at < items.length; at++) {
      const item = items[at];
      if (callback ? collect(callback(item, at), item) : collect(item)) break;
    }
    return finish();
  }

  protected override total(Kind: TotalClass, method: string, selector?: Selector, option?: number): unknown {
    return totalOf(this.items, new Kind(method, option), selector);
  }
}

/** Lends the methods of a query to the matches of a `join … into`. A later right join may have left them undefined. */
export const withMethods = (matches: unknown[] | undefined): Group | undefined =>
  matches && new Group(undefined, matches);
