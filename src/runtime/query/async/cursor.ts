import { brokenIterator } from '../../errors/query.js';
import { isShape, isThenable } from '../../shape.js';
import { isPlainArray, PAST_THE_END } from '../collections.js';
import type { Argument } from '../stored/argument.js';
import { holdFailures } from './early-failures.js';
import { ignore, isAsyncSource, whenFulfilled } from './protocols.js';
import { openReader, type Reader } from './readers.js';

/** Unwinds a run whose consumer has left, so that it does not go on with a part of its rows. Nobody sees it. */
const ABANDONED = {};
/** The steps for a source that has no more rows, and for one that has turned out to be an array. */
const ENDED = { done: true };
const IN_ROWS = {};

/**
 * A position in a source of an async query. Generated code reads `rows` from `index` on, and then asks for more with
 * `accept(await next())`. So a row costs one `await`, on the source's own promise, and a row of an array none.
 */
export class AsyncCursor {
  rows: unknown[] = [];
  index = 0;
  private text = '';
  /** A source that has been reached but not read, in an array. */
  private reached: [unknown] | undefined = undefined;
  /** Set while the source is open. */
  private reader: Reader | undefined = undefined;
  /** What opening the source threw. It waits until the source is reached. */
  private failure: [unknown] | undefined = undefined;
  private isWaiting = false;
  private isClosed = false;

  /** Asks an async argument for its iterator at once: a source that pushes keeps its rows only from then on. */
  constructor(private readonly argument?: Argument) {
    if (!argument) return;
    this.text = argument.text;
    const { value } = argument;
    if (isThenable(value)) whenFulfilled(value as object, (source) => this.listen(source));
    else this.listen(value);
  }

  openArgument(): void {
    this.reach(this.argument!.value);
  }

  /** A cursor is opened again only once it has run out. */
  open(source: unknown, text: string): void {
    this.text = text;
    holdFailures(source);
    this.reach(source);
  }

  next(): unknown {
    if (this.reached) return this.begin(this.reached[0]);
    if (!this.reader) return ENDED;
    this.isWaiting = true;
    return this.reader.iterator.next();
  }

  /** Takes what `next()` gave, and tells whether there is a row. */
  accept(step: unknown): boolean {
    if (this.isClosed) throw ABANDONED;
    if (!isShape(step)) throw brokenIterator(step, this.text);
    this.isWaiting = false;
    if (step === IN_ROWS && this.rows.length > 0) return true;
    if (step === IN_ROWS || step.done) {
      this.index = PAST_THE_END;
      this.forget();
      return false;
    }
    this.rows[0] = step.value;
    this.index = 0;
    return true;
  }

  /** For the runtime's own loops: the next row, awaited, in an array. */
  async read(): Promise<[unknown] | undefined> {
    try {
      if (this.index >= this.rows.length && !this.accept(await this.next())) return undefined;
    } catch (error) {
      this.blame();
      throw error;
    }
    return [await this.rows[this.index++]];
  }

  /** Called when the loop that reads it has thrown. As in `for await`, a source that has failed is not closed. */
  blame(): void {
    if (this.isWaiting) this.forget();
  }

  close(): unknown {
    const { reader } = this;
    this.isClosed = true;
    this.reader = undefined;
    this.rows = [];
    return reader?.stop();
  }

  private forget(): void {
    this.reader?.ended?.();
    this.reader = undefined;
  }

  private reach(source: unknown): void {
    this.index = 0;
    if (isPlainArray(source) && !this.isClosed) this.rows = source;
    else {
      this.rows = [];
      this.reached = [source];
    }
  }

  private listen(source: unknown): void {
    if (this.reader || this.failure || !isAsyncSource(source)) return;
    try {
      this.reader = openReader(source, this.text, this.argument);
    } catch (error) {
      this.failure = [error];
    }
    // It has arrived after the end of the run.
    if (this.isClosed) new Promise((resolve) => resolve(this.close())).catch(ignore);
  }

  private async begin(given: unknown): Promise<unknown> {
    this.reached = undefined;
    if (this.isClosed && isThenable(given)) throw ABANDONED;
    const source = isThenable(given) ? await given : given;
    // What a native promise gives has been seen to.
    if (source !== given && !(given instanceof Promise)) holdFailures(source);
    if (!this.isClosed || !this.argument || source !== given) this.listen(source);
    if (this.isClosed) throw ABANDONED;
    if (this.failure) throw this.failure[0];
    if (isPlainArray(source)) {
      this.rows = source;
      return IN_ROWS;
    }
    this.reader ??= openReader(source, this.text, this.argument);
    this.reader.begin?.();
    return this.next();
  }
}
