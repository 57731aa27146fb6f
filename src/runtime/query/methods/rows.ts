import { notAnEntry, notFlattenable } from '../../errors/query.js';
import { isFunction, isShape } from '../../shape.js';
import { callable, settled, toCount } from '../checks.js';
import { isGroup } from '../collections.js';
import { KeySet } from '../keys/key-table.js';
import type { Selector } from '../totals/total.js';
import { asCallback, type Callback } from './aggregates.js';
import { Consumers } from './consumers.js';
import { END, SKIP, type Stage, type Step } from './stage.js';

/** An item of the other side of a set operation, on its way through the same stage as the rows. */
class OtherItem {
  constructor(readonly item: unknown) {}
}

function entryOf(row: unknown): unknown[] {
  if (isGroup(row)) return [row.key, row.items];
  if (Array.isArray(row)) return row;
  throw notAnEntry(row);
}

/** What `flatMap` accepts, as in the standard helper: an iterable or an iterator, but no string. */
export function flattenable(value: unknown, isSource: (value: unknown) => unknown): unknown {
  if (isShape(value) && isSource(value)) return value;
  if (isShape(value) && isFunction(value.next)) return { [Symbol.iterator]: () => value };
  throw notFlattenable(value);
}

/** All methods. Those that queries and async queries must each write for themselves are abstract. */
export abstract class Rows extends Consumers {
  protected abstract derive(newStage: () => Stage): Rows;

  /** A query of the same kind over the argument `other` of `method`. */
  protected abstract over(other: unknown, method: string): Rows;

  abstract map(callback: Callback): Rows;
  abstract filter(callback: Callback): Rows;
  abstract concat(other: unknown): Rows;
  abstract flatMap(callback: Callback): Rows;
  abstract chunk(size: number): Rows;
  abstract zip(other: unknown): Rows;

  take(count: number): Rows {
    const limit = toCount(count, 'take');
    return this.derive(() => ({ limit, skips: 0 }));
  }

  drop(count: number): Rows {
    return this.after(toCount(count, 'drop'));
  }

  skip(count: number): Rows {
    return this.after(toCount(count, 'skip'));
  }

  takeWhile(callback: Callback): Rows {
    callable(callback, 'takeWhile');
    return this.derive(() => ({ callback, step: (passes, row) => (settled(passes, 'takeWhile') ? row : END) }));
  }

  dropWhile(predicate: Callback): Rows {
    callable(predicate, 'dropWhile');
    return this.derive(() => {
      let isDropping = true;
      return {
        callback: (row, index) => isDropping && predicate(row, index),
        step: (passes, row) => {
          isDropping = !!settled(passes, 'dropWhile');
          return isDropping ? SKIP : row;
        },
      };
    });
  }

  distinct(selector?: Selector): Rows {
    const callback = asCallback(selector, 'distinct');
    return this.derive(() => {
      const seen = new KeySet();
      return { callback, step: (key, row) => (seen.isNew(callback ? settled(key, 'distinct') : key) ? row : SKIP) };
    });
  }

  union(other: unknown): Rows {
    return this.concat(this.over(other, 'union')).distinct();
  }

  intersect(other: unknown): Rows {
    return this.compareWith(this.over(other, 'intersect'), true);
  }

  except(other: unknown): Rows {
    return this.compareWith(this.over(other, 'except'), false);
  }

  toMap(key?: Selector, value?: Selector): unknown {
    const callback = asCallback(key, 'toMap');
    if (value !== undefined) callable(value, 'toMap');
    // Two steps, so that an async query awaits both functions.
    const step: Step = (given, row) => {
      if (key) return [settled(given, 'toMap'), row];
      return value ? [entryOf(row)[0], row] : entryOf(row);
    };
    const entries = new Map();
    return this.derive(() => ({ callback, step })).scan(
      value && ((entry) => value((entry as unknown[])[1])),
      (given, entry = given) => void entries.set((entry as unknown[])[0], value ? given : (entry as unknown[])[1]),
      () => entries,
    );
  }

  private after(skips: number): Rows {
    return this.derive(() => {
      let left = skips;
      return { skips, step: (row) => (left-- > 0 ? SKIP : row) };
    });
  }

  /** The distinct rows that are among `others`, or those that are not. */
  private compareWith(others: Rows, areAmong: boolean): Rows {
    const newStage = (): Stage => {
      const keys = new KeySet();
      const step: Step = (row) => {
        if (!(row instanceof OtherItem)) return keys.has(row) === areAmong ? row : SKIP;
        keys.isNew(row.item);
        return SKIP;
      };
      return { step };
    };
    const othersFirst = others.map((item) => new OtherItem(item)).concat(this);
    return othersFirst.derive(newStage).distinct();
  }
}
