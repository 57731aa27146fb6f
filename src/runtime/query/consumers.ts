import { NONE, readOption } from '../option.js';
import { $result, err, ok, type Err, type Result } from '../result.js';
import { isShape } from '../shape.js';
import { callable, refuse } from './checks.js';
import { Extreme, Sum, type Total } from './totals.js';

export type Callback = (row: unknown, index: number) => unknown;
type Selector = (row: unknown) => unknown;

/** Gets what the callback gave for a row, and the row. Returns `true` to stop. */
export type Receiver = (value: unknown, row: unknown) => boolean | void;

export const itself = (row: unknown): unknown => row;

/**
 * The aggregate methods, written once for queries, async queries and groups. They are loosely typed, because each gives
 * a value or a promise as `scan` does; types.ts has what users see.
 */
export abstract class Aggregates {
  /** Feeds each row through `callback` to `receive`, and then gives what `finish` does. */
  protected scan(callback: Callback, receive: Receiver, finish: () => unknown): unknown {
    let index = 0;
    for (const row of this as unknown as Iterable<unknown>) if (receive(callback(row, index++), row)) break;
    return finish();
  }

  count(predicate: Selector = () => true): unknown {
    return this.total(new Sum(), predicate, (passes) => +!!passes);
  }

  sum(selector?: Selector): unknown {
    return this.total(new Sum(), selector);
  }

  average(selector?: Selector): unknown {
    return this.total(new Sum(true), selector);
  }

  min(selector?: Selector): unknown {
    return this.total(new Extreme(1), selector);
  }

  max(selector?: Selector): unknown {
    return this.total(new Extreme(-1), selector);
  }

  private total(total: Total, selector = itself, convert = itself): unknown {
    callable(selector);
    return this.scan(
      (row) => selector(row),
      (value) => total.add(convert(value)),
      () => total.result(),
    );
  }
}

/** The methods that run a query. */
export abstract class Consumers extends Aggregates {
  toArray(): unknown {
    const rows: unknown[] = [];
    return this.scan(
      itself,
      (row) => void rows.push(row),
      () => rows,
    );
  }

  collect(): unknown {
    return this.toArray();
  }

  toSet(): unknown {
    const rows = new Set();
    return this.scan(
      itself,
      (row) => void rows.add(row),
      () => rows,
    );
  }

  toMap(): unknown {
    const rows = new Map();
    return this.scan(
      itself,
      (row) => void (isShape(row) ? rows.set(row[0], row[1]) : refuse(row, '[key, value]')),
      () => rows,
    );
  }

  forEach(callback: Callback): unknown {
    return this.search(callback, () => false, itself);
  }

  some(predicate: Callback): unknown {
    return this.search(predicate, itself, () => true, false);
  }

  every(predicate: Callback): unknown {
    return this.search(
      predicate,
      (passes) => !passes,
      () => false,
      true,
    );
  }

  find(predicate: Callback): unknown {
    return this.search(predicate, itself, itself);
  }

  first(): unknown {
    return this.find(() => true);
  }

  reduce(reducer: (total: unknown, row: unknown, index: number) => unknown, ...total: unknown[]): unknown {
    callable(reducer);
    return this.scan(
      (row, index) => (total.length ? reducer(total[0], row, index) : row),
      (value) => void (total[0] = value),
      () => (total.length ? total[0] : refuse(undefined, 'a row or an initial value')),
    );
  }

  toResult(): unknown {
    const values: unknown[] = [];
    let result: Result<unknown>;
    const isFailure = (row: unknown): boolean =>
      !((result = $result(row, 'toResult()')).ok && values.push(result.value));
    return this.search(itself, isFailure, () => err((result as Err<unknown>).error), ok(values));
  }

  toOption(): unknown {
    const values: unknown[] = [];
    const isNone = (row: unknown): boolean => values[values.push(readOption(row)) - 1] === NONE;
    return this.search(itself, isNone, () => undefined, values);
  }

  /** Gives `found(row)` for the first row at whose value `stops`, or else `answer`. */
  private search(callback: Callback, stops: Selector, found: Selector, answer?: unknown): unknown {
    return this.scan(
      callable(callback),
      (value, row) => !!stops(value) && ((answer = found(row)), true),
      () => answer,
    );
  }
}
