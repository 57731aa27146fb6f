import { callable, toCount } from './checks.js';
import { Consumers, itself, type Callback } from './consumers.js';

/** What a derived query yields for a row, given what the callback made of it. */
export const enum Yields {
  Value,
  RowIfTruthy,
  EachItem,
}

/** The lazy methods, written once for queries and async queries. */
export abstract class LazyRows<Run> extends Consumers {
  constructor(protected readonly run: () => Run) {
    super();
  }

  /** A query over the first `count` rows of this one. */
  protected abstract derive(yields: Yields, callback: Callback, count?: number): unknown;

  map(callback: Callback): unknown {
    return this.derive(Yields.Value, callable(callback));
  }

  filter(callback: Callback): unknown {
    return this.derive(Yields.RowIfTruthy, callable(callback));
  }

  flatMap(callback: Callback): unknown {
    return this.derive(Yields.EachItem, callable(callback));
  }

  take(count: number): unknown {
    return this.derive(Yields.Value, itself, toCount(count));
  }

  drop(count: number): unknown {
    count = toCount(count);
    return this.filter((_, index) => index >= count);
  }
}
