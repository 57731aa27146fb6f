import { asyncToJson } from '../../errors/query.js';
import { isThenable } from '../../shape.js';
import { callable, wholeNumber } from '../checks.js';
import type { Callback, Collector } from '../methods/aggregates.js';
import { refuseFunction } from '../methods/consumers.js';
import { flattenable, Rows } from '../methods/rows.js';
import { END, passDemand, SKIP, type Stage } from '../methods/stage.js';
import { Argument } from '../stored/argument.js';
import type { AsyncCursor } from './cursor.js';
import { asyncArgument } from './early-failures.js';
import { AsyncRowIterator } from './iterator.js';
import { mapConcurrent } from './map-concurrent.js';
import { ASYNC_ITERATOR_NAME, isAsyncSource } from './protocols.js';
import { AsyncRun, type AsyncReceiver, type AsyncStart, type Feed } from './run.js';

type Verdict = ReturnType<AsyncReceiver>;

/** Calls `use` with `value`, after awaiting it only if it is a thenable. */
function whenReady<Value>(value: Value | PromiseLike<Value>, use: (value: Value) => Verdict): Verdict {
  return isThenable(value) ? Promise.resolve(value).then(use) : use(value as Value);
}

/** Feeds `receive` the rest of a cursor, and tells whether it has had enough. */
async function drain(cursor: AsyncCursor, receive: AsyncReceiver): Promise<boolean> {
  for (let row = await cursor.read(); row; row = await cursor.read()) if (await receive(row[0])) return true;
  return false;
}

const isSource = (value: unknown): unknown => isAsyncSource(value) || (value as Iterable<unknown>)[Symbol.iterator];

export class AsyncQuery extends Rows implements AsyncIterable<unknown> {
  constructor(private readonly start: AsyncStart) {
    super();
  }

  [Symbol.asyncIterator](): AsyncIterator<unknown> {
    return new AsyncRowIterator(this.start);
  }

  [ASYNC_ITERATOR_NAME](): AsyncIterator<unknown> {
    return new AsyncRowIterator(this.start);
  }

  map(callback: Callback): AsyncQuery {
    callable(callback, 'map');
    return this.derive(() => ({ callback, skips: 0 }));
  }

  filter(callback: Callback): AsyncQuery {
    callable(callback, 'filter');
    return this.derive(() => ({ callback, step: (passes, row) => (passes ? row : SKIP) }));
  }

  concat(other: unknown): AsyncQuery {
    return this.beside(
      other,
      'concat',
      async (rows, items, receive) => (await drain(rows, receive)) || drain(items, receive),
    );
  }

  zip(other: unknown): AsyncQuery {
    return this.beside(other, 'zip', (rows, items, receive) =>
      drain(rows, async (row) => {
        const item = await items.read();
        return !item || receive([row, item[0]]);
      }),
    );
  }

  flatMap(callback: Callback): AsyncQuery {
    callable(callback, 'flatMap');
    return new AsyncQuery((run, receive) => {
      let index = 0;
      run.wanted = Infinity;
      const feed = this.start(run, async (row) => {
        items.open(flattenable(await callback(row, index++), isSource), 'flatMap');
        return drain(items, receive);
      });
      // Made last, as it is the innermost.
      const items: AsyncCursor = run.cursor();
      return feed;
    });
  }

  chunk(size: number): AsyncQuery {
    wholeNumber(size, 1, 'chunk');
    return new AsyncQuery((run, receive) => {
      const chunk: unknown[] = [];
      run.wanted *= size;
      const feed = this.start(run, (row) => chunk.push(row) === size && receive(chunk.splice(0)));
      const readAll = run.closingAfter(feed);
      return async () => {
        await readAll();
        if (chunk.length > 0) await receive(chunk);
      };
    });
  }

  mapConcurrent(callback: Callback, limit: number): AsyncQuery {
    callable(callback, 'mapConcurrent');
    if (limit !== Infinity) wholeNumber(limit, 1, 'mapConcurrent');
    return new AsyncQuery(mapConcurrent(this.start, callback, limit));
  }

  toJSON(): never {
    throw asyncToJson();
  }

  protected async scan(
    callback: Callback | undefined,
    collect: Collector,
    finish: () => unknown,
    wanted = Infinity,
  ): Promise<unknown> {
    const run = new AsyncRun(wanted);
    let index = 0;
    const receive: AsyncReceiver = callback
      ? (row) => whenReady(callback(row, index++), (value) => collect(value, row))
      : collect;
    await run.complete(this.start(run, receive));
    return finish();
  }

  protected derive(newStage: () => Stage): AsyncQuery {
    return new AsyncQuery((run, receive) => {
      const stage = newStage();
      const { callback, step, limit } = stage;
      if (limit === 0) return undefined;
      passDemand(run, stage);
      let index = 0;
      const pass = (value: unknown, row: unknown): Verdict => {
        const output = step ? step(value, row) : value;
        if (output === END) return true;
        const verdict = output !== SKIP && receive(output);
        return ++index === limit ? whenReady(verdict, () => true) : verdict;
      };
      return this.start(run, (row) =>
        callback ? whenReady(callback(row, index), (value) => pass(value, row)) : pass(row, row),
      );
    });
  }

  protected over(other: unknown, method: string): AsyncQuery {
    const source = argumentOf(other, method);
    return new AsyncQuery((run, receive) => {
      const items = run.cursor(source);
      items.openArgument();
      return () => drain(items, receive);
    });
  }

  /** A query that `read` makes of the rows of this one and the items of `other`. */
  private beside(
    other: unknown,
    method: string,
    read: (rows: AsyncCursor, items: AsyncCursor, receive: AsyncReceiver) => Promise<unknown>,
  ): AsyncQuery {
    const sources = [new Argument(this, method), argumentOf(other, method)];
    return new AsyncQuery((run, receive) => {
      const [rows, items] = sources.map((source) => run.cursor(source));
      rows.openArgument();
      items.openArgument();
      return () => read(rows, items, receive);
    });
  }
}

function argumentOf(other: unknown, method: string): Argument {
  refuseFunction(other, method);
  return asyncArgument(other, `${method}(…)`);
}

/** Stores a compiled async query with its arguments. */
export function storedAsyncQuery(
  start: (run: AsyncRun, receive: AsyncReceiver, ...args: unknown[]) => Feed | undefined,
  ...args: unknown[]
): AsyncQuery {
  return new AsyncQuery((run, receive) => {
    const feed = start(run, receive, ...args);
    return feed && run.blaming(feed);
  });
}
