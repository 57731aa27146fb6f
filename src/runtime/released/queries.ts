// Version 0.1 compiled a stored query to a function that gives one row for each call, and the run itself at the end.
import { asyncArgument } from '../query/async/early-failures.js';
import type { AsyncCursor } from '../query/async/cursor.js';
import { AsyncQuery } from '../query/async/query.js';
import { Argument } from '../query/stored/argument.js';
import { Query } from '../query/stored/query.js';

/** That code does not pass the text of its sources. */
const SOURCE = 'the source';

/** What that code knows of a run. `position` is that of the argument which the cursor reads, if it reads one. */
interface PulledRun {
  cursor(position?: number): unknown;
  close(): unknown;
}

type Pull = () => unknown;
type Start<Result> = (run: PulledRun, ...args: unknown[]) => Result;

export function query(start: Start<Pull | undefined>, ...args: unknown[]): Query {
  const sources = args.map((value) => new Argument(value, SOURCE));
  return new Query((run, receive) => {
    const pulled: PulledRun = {
      cursor(position) {
        const cursor = run.cursor(sources[position!]);
        const open = cursor.open.bind(cursor);
        return Object.assign(cursor, { open: (source: unknown) => open(source, SOURCE) });
      },
      close: () => run.close(),
    };
    const pull = start(pulled, ...args);
    return () => {
      for (let row; pull && (row = pull()) !== pulled;) if (receive(row)) return true;
      return false;
    };
  });
}

/** That code awaits no item itself, so it gets them one at a time. */
class PulledCursor {
  rows: unknown[] = [];
  index = 0;

  constructor(private readonly cursor: AsyncCursor) {}

  open(source: unknown): void {
    this.cursor.open(source, SOURCE);
  }

  async refill(): Promise<boolean> {
    const row = await this.cursor.read();
    if (row) Object.assign(this, { rows: row, index: 0 });
    return !!row;
  }
}

export function asyncQuery(start: Start<Promise<Pull | undefined>>, ...args: unknown[]): AsyncQuery {
  const sources = args.map((value) => asyncArgument(value, SOURCE));
  return new AsyncQuery((run, receive) => async () => {
    const pulled: PulledRun = {
      cursor: (position) => new PulledCursor(run.cursor(sources[position!])),
      close: () => run.close(),
    };
    const pull = await start(pulled, ...args);
    for (let row; pull && (row = await pull()) !== pulled;) if (await receive(row)) return;
  });
}
