import { AsyncRun, read, type AsyncStart } from './async-run.js';
import { callable, refuse, toCount } from './checks.js';
import { Consumers, type Callback, type Receiver } from './consumers.js';
import { flattenable } from './sources.js';

async function* map(rows: AsyncQuery, callback: Callback, index = 0): AsyncGenerator<unknown> {
  for await (const row of rows) yield callback(row, index++);
}

async function* filter(rows: AsyncQuery, callback: Callback, index = 0): AsyncGenerator<unknown> {
  for await (const row of rows) if (await callback(row, index++)) yield row;
}

async function* flatMap(rows: AsyncQuery, callback: Callback, index = 0): AsyncGenerator<unknown> {
  for await (const row of rows) yield* read(flattenable(await callback(row, index++)));
}

async function* take(rows: AsyncQuery, count: number): AsyncGenerator<unknown> {
  if (!count) return;
  for await (const row of rows) {
    yield row;
    if (!--count) return;
  }
}

class AsyncQuery extends Consumers {
  constructor(private readonly run: () => AsyncIterator<unknown>) {
    super();
  }

  [Symbol.asyncIterator](): AsyncIterator<unknown> {
    return this.run();
  }

  map(callback: Callback): AsyncQuery {
    return this.through(map, callable(callback));
  }

  filter(callback: Callback): AsyncQuery {
    return this.through(filter, callable(callback));
  }

  flatMap(callback: Callback): AsyncQuery {
    return this.through(flatMap, callable(callback));
  }

  take(count: number): AsyncQuery {
    return this.through(take, toCount(count));
  }

  drop(count: number): AsyncQuery {
    count = toCount(count);
    return this.filter((_, index) => index >= count);
  }

  toJSON(): never {
    return refuse('An async query has no rows yet. Use `await query.toArray()`.');
  }

  protected override async scan(callback: Callback, receive: Receiver, finish: () => unknown): Promise<unknown> {
    let index = 0;
    for await (const row of this) if (receive(await callback(row, index++), row)) break;
    return finish();
  }

  private through<A>(step: (rows: AsyncQuery, argument: A) => AsyncIterator<unknown>, argument: A): AsyncQuery {
    return new AsyncQuery(() => step(this, argument));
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
