import { ASYNC_ITERATOR_NAME } from './protocols.js';
import { AsyncRun, type AsyncStart, type Feed } from './run.js';

type Step = IteratorResult<unknown>;

const ended = (value?: unknown): Step => ({ value, done: true });

/**
 * Gives the rows of an async query one at a time, by holding the run up between them. It is no generator, because the
 * `return()` of a generator waits for a pending `next()`, and so would never reach a source that is idle.
 */
export class AsyncRowIterator implements AsyncIterableIterator<unknown> {
  private readonly run = new AsyncRun(Infinity);
  private readonly feed: Feed | undefined;
  /** Settles the calls of `next()` that have no answer yet. */
  private readonly askers: ((step: Step | Promise<never>) => void)[] = [];
  /** Lets the run go on, or with `true` end. */
  private release: ((stops: boolean) => void) | undefined;
  private hasStarted = false;
  private isDone = false;

  constructor(start: AsyncStart) {
    this.feed = start(this.run, (row) => this.deliver(row));
  }

  next(): Promise<Step> {
    if (this.isDone) return Promise.resolve(ended());
    const step = new Promise<Step>((resolve) => this.askers.push(resolve));
    if (this.hasStarted) this.release?.(false);
    else {
      this.hasStarted = true;
      this.run.complete(this.feed).then(
        () => this.finish(),
        (error: unknown) => {
          this.askers.shift()?.(Promise.reject(error));
          this.finish();
        },
      );
    }
    return step;
  }

  async return(value?: unknown): Promise<Step> {
    this.finish();
    await this.run.close();
    this.release?.(true);
    return ended(await value);
  }

  async throw(error: unknown): Promise<Step> {
    await this.return();
    throw error;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  [ASYNC_ITERATOR_NAME](): this {
    return this;
  }

  private deliver(row: unknown): boolean | Promise<boolean> {
    if (this.isDone) return true;
    this.askers.shift()!({ value: row, done: false });
    return this.askers.length === 0 && new Promise((resolve) => (this.release = resolve));
  }

  private finish(): void {
    this.isDone = true;
    for (const answer of this.askers.splice(0)) answer(ended());
  }
}
