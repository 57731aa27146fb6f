import type { Callback } from './consumers.js';
import { LazyRows, Yields } from './lazy.js';
import { Run, type Start } from './run.js';
import { flattenable } from './sources.js';

function* derived(rows: Query, yields: Yields, callback: Callback, count?: number): Generator<unknown> {
  let index = 0;
  if (index === count) return;
  for (const row of rows) {
    const value = callback(row, index++);
    if (yields === Yields.Value) yield value;
    else if (yields === Yields.EachItem) for (const item of flattenable<Iterable<unknown>>(value)) yield item;
    else if (value) yield row;
    if (index === count) return;
  }
}

class Query extends LazyRows<Iterator<unknown>> {
  [Symbol.iterator](): Iterator<unknown> {
    return this.run();
  }

  protected derive(yields: Yields, callback: Callback, count?: number): Query {
    return new Query(() => derived(this, yields, callback, count));
  }

  toJSON(): unknown {
    return this.toArray();
  }
}

/** Stores a compiled query with its arguments. */
export function query(
  start: (run: Run, ...args: unknown[]) => ReturnType<Start>,
  ...args: unknown[]
): Iterable<unknown> {
  const opened = args.map(() => ({}));
  return new Query(() => new Run((run) => start(run, ...args), opened));
}
