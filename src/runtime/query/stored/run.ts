import type { Demand } from '../methods/stage.js';
import type { Argument } from './argument.js';
import { Cursor } from './cursor.js';

/** Gets a row, and gives `true` to pause the run. */
export type Receiver = (row: unknown) => boolean | void;

/** Goes on with the rows. Gives `true` if the receiver has paused them, and anything falsy at their end. */
export type Resume = () => boolean | void;

/** A query. It does all that must precede the first row, and gives nothing if there can be no rows. */
export type Start = (run: Run, receive: Receiver) => Resume | undefined;

/** One pass over a stored query, and the sources that it has open. */
export class Run implements Demand {
  private readonly cursors: Cursor[] = [];

  constructor(
    public wanted: number,
    public isQuiet: boolean,
  ) {}

  /** Cursors are made outermost first. */
  cursor(argument?: Argument): Cursor {
    const cursor = new Cursor(argument);
    this.cursors.push(cursor);
    return cursor;
  }

  /** Closes what is open, innermost first. */
  close(): void {
    try {
      while (this.cursors.length > 0) this.cursors.pop()!.close();
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): never {
    try {
      this.close();
    } catch {
      // As in `for…of`, the first error wins over those of closing.
    }
    throw error;
  }
}

/** A run that gives one row at a time. */
export class RowIterator extends Run implements IterableIterator<unknown> {
  private row: unknown = undefined;
  private resume: Resume | undefined;

  constructor(start: Start) {
    super(Infinity, false);
    this.resume = () => {
      this.resume = start(this, (row) => {
        this.row = row;
        return true;
      });
      return this.resume?.();
    };
  }

  next(): IteratorResult<unknown> {
    let done;
    try {
      done = !this.resume?.();
    } catch (error) {
      this.resume = undefined;
      this.fail(error);
    }
    if (done) this.return();
    // One place that makes the result lets the engine do without the object.
    return { value: this.row, done } as IteratorResult<unknown>;
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.resume = this.row = undefined;
    this.close();
    return { value, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
