import { outOfRange } from '../../errors/query.js';
import { callable } from '../checks.js';
import { Max, MaxBy, Min, MinBy } from '../totals/extreme.js';
import { CountDistinct, Quantile, StandardDeviation, Variance } from '../totals/statistics.js';
import { Average, Count, Sum } from '../totals/sum.js';
import type { Selector, TotalClass } from '../totals/total.js';

export type Callback = (row: unknown, index: number) => unknown;

/** Gets what the callback gave for a row, and the row; without a callback, just the row. Gives `true` to stop. */
export type Collector = (value: unknown, row?: unknown) => boolean | void;

/** An optional selector as a callback, which keeps the index from it. */
export function asCallback(selector: Selector | undefined, method: string): Callback | undefined {
  if (selector === undefined) return undefined;
  callable(selector, method);
  return (row) => selector(row);
}

/**
 * The methods are written once for queries, async queries and groups. They are loosely typed, because each gives a
 * value or a promise as `scan` does; types.ts has what users see.
 */
export abstract class Aggregates {
  /** Feeds the rows through `callback` to `collect`, which reads at most `wanted`. Then gives what `finish` does. */
  protected abstract scan(
    callback: Callback | undefined,
    collect: Collector,
    finish: () => unknown,
    wanted?: number,
  ): unknown;

  count(predicate?: Selector): unknown {
    if (predicate !== undefined) return this.total(Count, 'count', predicate);
    let count = 0;
    return this.scan(
      undefined,
      () => void count++,
      () => count,
    );
  }

  sum(selector?: Selector): unknown {
    return this.total(Sum, 'sum', selector);
  }

  average(selector?: Selector): unknown {
    return this.total(Average, 'average', selector);
  }

  min(selector?: Selector): unknown {
    return this.total(Min, 'min', selector);
  }

  max(selector?: Selector): unknown {
    return this.total(Max, 'max', selector);
  }

  minBy(selector: Selector): unknown {
    return this.total(MinBy, 'minBy', callable(selector, 'minBy'));
  }

  maxBy(selector: Selector): unknown {
    return this.total(MaxBy, 'maxBy', callable(selector, 'maxBy'));
  }

  countDistinct(selector?: Selector): unknown {
    return this.total(CountDistinct, 'countDistinct', selector);
  }

  median(selector?: Selector): unknown {
    return this.total(Quantile, 'median', selector);
  }

  quantile(p: number, selector?: Selector): unknown {
    if (typeof p !== 'number' || !(p >= 0 && p <= 1)) throw outOfRange(p, 'quantile', 'a number from 0 to 1');
    return this.total(Quantile, 'quantile', selector, p);
  }

  variance(selector?: Selector): unknown {
    return this.total(Variance, 'variance', selector);
  }

  stddev(selector?: Selector): unknown {
    return this.total(StandardDeviation, 'stddev', selector);
  }

  protected total(Kind: TotalClass, method: string, selector?: Selector, option?: number): unknown {
    const total = new Kind(method, option);
    return this.scan(
      asCallback(selector, method),
      (value, row) => total.add(value, row),
      () => total.result(),
    );
  }
}
