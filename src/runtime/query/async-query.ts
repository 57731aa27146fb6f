import { AsyncRun, read, type AsyncStart } from './async-run.js';
import type { Callback, Receiver } from './consumers.js';
import { LazyRows, Yields } from './lazy.js';
import { flattenable } from './sources.js';

async function* derived(rows: AsyncQuery, yields: Yields, callback: Callback, count?: number): AsyncGenerator<unknown> {
  let index = 0;
  if (index === count) return;
  for await (const row of rows) {
    const value = await callback(row, index++);
    if (yields === Yields.Value) yield value;
    else if (yields === Yields.EachItem) yield* read(flattenable(value));
    else if (value) yield row;
    if (index === count) return;
  }
}

class AsyncQuery extends LazyRows<AsyncIterator<unknown>> {
  [Symbol.asyncIterator](): AsyncIterator<unknown> {
    return this.run();
  }

  protected derive(yields: Yields, callback: Callback, count?: number): AsyncQuery {
    return new AsyncQuery(() => derived(this, yields, callback, count));
  }

  toJSON(): never {
    throw new TypeError('Use `await query.toArray()`.');
  }

  protected override async scan(callback: Callback, receive: Receiver, finish: () => unknown): Promise<unknown> {
    let index = 0;
    for await (const row of this) if (receive(await callback(row, index++), row)) break;
    return finish();
  }
}

/** Stores a compiled async query with its arguments. */
export function asyncQuery(
  start: (run: AsyncRun, ...args: unknown[]) => ReturnType<AsyncStart>,
  ...args: unknown[]
): AsyncIterable<unknown> {
  // A source may reject before a run comes to read it. That run reports it; the process must not end on it first.
  for (const source of args) if (source instanceof Promise) source.catch(() => {});
  const opened = args.map(() => ({}));
  return new AsyncQuery(() => new AsyncRun(opened).rows((run) => start(run, ...args)));
}
