import { nothingToReduce, unusedFunction } from '../../errors/query.js';
import { NONE, readOption } from '../../option.js';
import { $result, err, ok, type Result } from '../../result.js';
import { isFunction } from '../../shape.js';
import { callable, settled } from '../checks.js';
import type { Selector } from '../totals/total.js';
import { Aggregates, asCallback, type Callback } from './aggregates.js';

/** A function that a method would ignore was meant to choose or change the rows. */
export function refuseFunction(argument: unknown, method: string): void {
  if (isFunction(argument)) throw unusedFunction(method);
}

/** The methods that run a query. */
export abstract class Consumers extends Aggregates {
  toArray(unused?: unknown): unknown {
    refuseFunction(unused, 'toArray');
    const rows: unknown[] = [];
    return this.scan(
      undefined,
      // An engine inlines this store where it would call `push`, since the array changes its kind at the first row.
      (row) => void (rows[rows.length] = row),
      () => rows,
    );
  }

  collect(unused?: unknown): unknown {
    refuseFunction(unused, 'collect');
    return this.toArray();
  }

  toSet(selector?: Selector): unknown {
    const values = new Set();
    return this.scan(
      asCallback(selector, 'toSet'),
      (value) => void values.add(selector ? settled(value, 'toSet') : value),
      () => values,
    );
  }

  forEach(callback: Callback): unknown {
    const ignore = (): void => {};
    return this.scan(callable(callback, 'forEach'), ignore, ignore);
  }

  some(predicate: Callback): unknown {
    return this.search('some', predicate, true, (found) => found.length > 0);
  }

  every(predicate: Callback): unknown {
    return this.search('every', predicate, false, (found) => found.length === 0);
  }

  find(predicate: Callback): unknown {
    return this.search('find', predicate, true, ([row]) => row);
  }

  first(predicate?: Callback): unknown {
    if (predicate !== undefined) return this.search('first', predicate, true, ([row]) => row);
    const found: unknown[] = [];
    return this.scan(
      undefined,
      (row) => found.push(row) > 0,
      () => found[0],
      1,
    );
  }

  last(predicate?: Callback): unknown {
    let last: unknown;
    return this.scan(
      predicate === undefined ? undefined : callable(predicate, 'last'),
      (value, row) => {
        if (!predicate) last = value;
        else if (settled(value, 'last')) last = row;
      },
      () => last,
    );
  }

  reduce(reducer: (total: unknown, row: unknown, index: number) => unknown, ...total: unknown[]): unknown {
    callable(reducer, 'reduce');
    return this.scan(
      (row, index) => (total.length > 0 ? reducer(total[0], row, index) : row),
      (value) => void (total[0] = value),
      () => {
        if (total.length === 0) throw nothingToReduce();
        return total[0];
      },
    );
  }

  toResult(unused?: unknown): unknown {
    return this.readResults('toResult()', unused, true, (values, errors): Result<unknown> => {
      return errors.length > 0 ? err(errors[0]) : ok(values);
    });
  }

  partitionResults(unused?: unknown): unknown {
    return this.readResults('partitionResults()', unused, false, (values, errors) => ({ values, errors }));
  }

  toOption(unused?: unknown): unknown {
    refuseFunction(unused, 'toOption');
    let values: unknown[] | undefined = [];
    return this.scan(
      undefined,
      (row) => {
        const value = readOption(row);
        if (value === NONE) values = undefined;
        else values!.push(value);
        return !values;
      },
      () => values,
    );
  }

  private readResults(
    method: string,
    unused: unknown,
    stopsAtFailure: boolean,
    finish: (values: unknown[], errors: unknown[]) => unknown,
  ): unknown {
    refuseFunction(unused, method);
    const values: unknown[] = [];
    const errors: unknown[] = [];
    return this.scan(
      undefined,
      (row) => {
        const result = $result(row, method);
        if (result.ok) values.push(result.value);
        else errors.push(result.error);
        return stopsAtFailure && !result.ok;
      },
      () => finish(values, errors),
    );
  }

  /** Stops at the first row for which `predicate` is as truthy as `sought`. `finish` gets that row in an array. */
  private search(method: string, predicate: Callback, sought: boolean, finish: (found: unknown[]) => unknown): unknown {
    const found: unknown[] = [];
    return this.scan(
      callable(predicate, method),
      (value, row) => !!settled(value, method) === sought && found.push(row) > 0,
      () => finish(found),
    );
  }
}
