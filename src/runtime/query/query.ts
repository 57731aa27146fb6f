import { callable, toCount } from './checks.js';
import { Consumers, type Callback } from './consumers.js';
import { Run, type Start } from './run.js';
import { flattenable } from './sources.js';

function* map(rows: Query, callback: Callback, index = 0): Generator<unknown> {
  for (const row of rows) yield callback(row, index++);
}

function* filter(rows: Query, callback: Callback, index = 0): Generator<unknown> {
  for (const row of rows) if (callback(row, index++)) yield row;
}

function* flatMap(rows: Query, callback: Callback, index = 0): Generator<unknown> {
  for (const row of rows) for (const inner of flattenable<Iterable<unknown>>(callback(row, index++))) yield inner;
}

function* take(rows: Query, count: number): Generator<unknown> {
  if (!count) return;
  for (const row of rows) {
    yield row;
    if (!--count) return;
  }
}

class Query extends Consumers {
  constructor(private readonly run: () => Iterator<unknown>) {
    super();
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.run();
  }

  map(callback: Callback): Query {
    return this.through(map, callable(callback));
  }

  filter(callback: Callback): Query {
    return this.through(filter, callable(callback));
  }

  flatMap(callback: Callback): Query {
    return this.through(flatMap, callable(callback));
  }

  take(count: number): Query {
    return this.through(take, toCount(count));
  }

  drop(count: number): Query {
    count = toCount(count);
    return this.filter((_, index) => index >= count);
  }

  toJSON(): unknown {
    return this.toArray();
  }

  private through<A>(step: (rows: Query, argument: A) => Iterator<unknown>, argument: A): Query {
    return new Query(() => step(this, argument));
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
