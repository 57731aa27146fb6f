import { callable, settled, wholeNumber } from '../checks.js';
import type { Callback, Collector } from '../methods/aggregates.js';
import { refuseFunction } from '../methods/consumers.js';
import { Rows } from '../methods/rows.js';
import { END, passDemand, SKIP, type Stage } from '../methods/stage.js';
import { Argument } from './argument.js';
import { chunked, concatenated, flattened, zipped } from './generators.js';
import { RowIterator, Run, type Receiver, type Resume, type Start } from './run.js';

/** Starts to feed `receive` the items of `source`. */
export function startReading(source: Argument, run: Run, receive: Receiver): Resume {
  const cursor = run.cursor(source);
  cursor.openArgument();
  return () => {
    while (cursor.index < cursor.rows.length || cursor.refill()) if (receive(cursor.rows[cursor.index++])) return true;
    return false;
  };
}

function startStage(source: Start, stage: Stage, run: Run, receive: Receiver): Resume | undefined {
  const { callback, step, limit } = stage;
  if (limit === 0) return undefined;
  passDemand(run, stage);
  let index = 0;
  let isOver = false;
  let isPaused: boolean | void = false;
  const resume = source(run, (row) => {
    const value = callback ? callback(row, index) : row;
    const output = step ? step(value, row) : value;
    if (++index === limit || output === END) isOver = true;
    else if (output === SKIP) return false;
    if (output !== END && receive(output)) isPaused = true;
    return isPaused || isOver;
  });
  return () => {
    isPaused = false;
    if (!isOver) resume?.();
    return isPaused;
  };
}

/** What queries and groups have in common. Consumers have the rows pushed to them, and only an iterator pulls. */
export abstract class SyncRows extends Rows implements Iterable<unknown> {
  protected abstract start(run: Run, receive: Receiver): Resume | undefined;

  [Symbol.iterator](): Iterator<unknown> {
    return new RowIterator((run, receive) => this.start(run, receive));
  }

  // These two are no stages, so that an engine can inline their callbacks.
  map(callback: Callback): Query {
    callable(callback, 'map');
    return new Query((run, receive) => {
      let index = 0;
      run.isQuiet = false;
      return this.start(run, (row) => receive(callback(row, index++)));
    });
  }

  filter(callback: Callback): Query {
    callable(callback, 'filter');
    return new Query((run, receive) => {
      let index = 0;
      passDemand(run, { callback });
      return this.start(run, (row) => {
        const passes = callback(row, index++);
        return passes !== false && (passes === true || !!settled(passes, 'filter')) && receive(row);
      });
    });
  }

  concat(other: unknown): Query {
    const second = this.over(other, 'concat');
    return generated(() => concatenated(this, second));
  }

  flatMap(callback: Callback): Query {
    callable(callback, 'flatMap');
    return generated(() => flattened(this, callback));
  }

  chunk(size: number): Query {
    wholeNumber(size, 1, 'chunk');
    return generated(() => chunked(this, size));
  }

  zip(other: unknown): Query {
    const items = this.over(other, 'zip');
    return generated(() => zipped(this, items[Symbol.iterator]()));
  }

  protected scan(
    callback: Callback | undefined,
    collect: Collector,
    finish: () => unknown,
    wanted = Infinity,
  ): unknown {
    const run = new Run(wanted, !callback);
    let index = 0;
    try {
      this.start(run, callback ? (row) => collect(callback(row, index++), row) : collect)?.();
    } catch (error) {
      run.fail(error);
    }
    run.close();
    return finish();
  }

  protected derive(newStage: () => Stage): Query {
    const source: Start = (run, receive) => this.start(run, receive);
    return new Query((run, receive) => startStage(source, newStage(), run, receive));
  }

  protected over(other: unknown, method: string): Query {
    refuseFunction(other, method);
    const source = new Argument(other, `${method}(…)`);
    return new Query((run, receive) => startReading(source, run, receive));
  }
}

export class Query extends SyncRows {
  constructor(protected readonly start: Start) {
    super();
  }

  toJSON(): unknown {
    return this.toArray();
  }
}

const generated = (generate: () => Iterable<unknown>): Query =>
  new Query((run, receive) => startReading(new Argument(generate(), ''), run, receive));

export type CompiledQuery = (run: Run, receive: Receiver, ...args: unknown[]) => Resume | undefined;

/** Stores a compiled query with its arguments. */
export const storedQuery = (start: CompiledQuery, ...args: unknown[]): Query =>
  new Query((run, receive) => start(run, receive, ...args));
