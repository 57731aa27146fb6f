import type { Demand } from '../methods/stage.js';
import type { Argument } from '../stored/argument.js';
import { AsyncCursor } from './cursor.js';
import { ignore } from './protocols.js';

/** Gets a row. Gives `true` to end the run, or a promise, which holds the run up and then says the same. */
export type AsyncReceiver = (row: unknown) => boolean | void | PromiseLike<boolean | void>;

/** Reads the rows, up to their end or until the receiver has had enough. */
export type Feed = () => Promise<unknown>;

/** An async query. It makes its cursors and reads nothing yet. It gives nothing if there can be no rows. */
export type AsyncStart = (run: AsyncRun, receive: AsyncReceiver) => Feed | undefined;

/** One pass over an async query, and the sources that it has open. */
export class AsyncRun implements Demand {
  /** Any code may run during an `await`. */
  isQuiet = false;
  private readonly cursors: AsyncCursor[] = [];

  constructor(public wanted: number) {}

  /** Cursors are made outermost first. */
  cursor(argument?: Argument): AsyncCursor {
    const cursor = new AsyncCursor(argument);
    this.cursors.push(cursor);
    return cursor;
  }

  /** Runs `feed`, and then closes what is open. */
  async complete(feed: Feed | undefined): Promise<void> {
    try {
      await feed?.();
    } catch (error) {
      await this.fail(error);
    }
    await this.close();
  }

  /** Closes what is open, innermost first. */
  async close(): Promise<void> {
    try {
      while (this.cursors.length > 0) await this.cursors.pop()!.close();
    } catch (error) {
      await this.fail(error);
    }
  }

  /** Makes `feed` close its own sources when it ends. Those of later methods, which may get more rows, stay open. */
  closingAfter(feed: Feed | undefined): Feed {
    const cursors = [...this.cursors].reverse();
    return async () => {
      await feed?.();
      for (const cursor of cursors) await cursor.close();
    };
  }

  /** Wraps the loops of a compiled query, which cannot tell a cursor that its source has failed. */
  blaming(feed: Feed): Feed {
    const cursors = [...this.cursors];
    return () =>
      feed().catch((error: unknown) => {
        for (const cursor of cursors) cursor.blame();
        throw error;
      });
  }

  private async fail(error: unknown): Promise<never> {
    // As in `for await`, the first error wins over those of closing.
    await this.close().catch(ignore);
    throw error;
  }
}
