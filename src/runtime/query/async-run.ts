import { openOnce, type Opened } from './sources.js';

/** The async form of `Start`. */
export type AsyncStart = (run: AsyncRun) => Promise<(() => Promise<unknown>) | undefined>;

/** `yield` awaits each item, inside the loop, so that an item that rejects closes its source. */
export async function* read(promised: unknown, opened?: Opened): AsyncGenerator<unknown> {
  const source = (await promised) as Partial<AsyncIterable<unknown>> | undefined;
  if (source?.[Symbol.asyncIterator]) {
    for await (const row of openOnce<AsyncIterable<unknown>>(source, Symbol.asyncIterator, opened)) yield row;
  } else for (const row of openOnce<Iterable<unknown>>(source, Symbol.iterator, opened)) yield row;
}

/** The async form of `Cursor`. The query's own sorted rows and groups are set as `rows`, and so are not awaited. */
class AsyncCursor {
  rows: unknown[] = [];
  index = 0;
  iterator?: AsyncGenerator<unknown>;

  constructor(private readonly opened?: Opened) {}

  open(source: unknown): void {
    this.iterator = read(source, this.opened);
  }

  async refill(): Promise<boolean> {
    const step = await this.iterator?.next();
    if (!step || step.done) return false;
    this.rows[(this.index = 0)] = step.value;
    return true;
  }
}

/** The async form of `Run`. */
export class AsyncRun {
  private readonly cursors: AsyncCursor[] = [];

  constructor(private readonly opened: Opened[]) {}

  cursor(argument?: number): AsyncCursor {
    const cursor = new AsyncCursor(this.opened[argument!]);
    this.cursors.push(cursor);
    return cursor;
  }

  async close(): Promise<void> {
    try {
      while (this.cursors.length) await this.cursors.pop()!.iterator?.return(undefined);
    } catch (error) {
      await this.fail(error);
    }
  }

  async *rows(start: AsyncStart): AsyncGenerator<unknown> {
    try {
      const pull = await start(this);
      for (let row; pull && (row = await pull()) !== this;) yield row;
    } catch (error) {
      await this.fail(error);
    } finally {
      await this.close();
    }
  }

  private async fail(error: unknown): Promise<never> {
    // As in `for await`, the first error wins over those of closing.
    await this.close().catch(() => {});
    throw error;
  }
}
