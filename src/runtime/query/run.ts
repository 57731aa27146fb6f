import { openOnce, type Opened } from './sources.js';

/** Gives the next row of a run, or the run itself when there is none. */
type Pull = () => unknown;

/** A compiled query. It does all that must precede the first row, and gives nothing if there can be no rows. */
export type Start = (run: Run) => Pull | undefined;

/** Passing a source through `for…of` checks and closes its iterator exactly as the language does. */
function* read(source: unknown, opened?: Opened): Generator<unknown> {
  for (const row of openOnce<Iterable<unknown>>(source, Symbol.iterator, opened)) yield row;
}

/**
 * A position in a source. Generated code reads `rows` itself from `index` on, and then calls `refill`. So an
 * array is read with no call, by code that sees only that array.
 */
class Cursor {
  rows: unknown[] = [];
  index = 0;
  iterator?: Generator<unknown>;

  constructor(private readonly opened?: Opened) {}

  /** A cursor is opened again only once it has run out, so an earlier iterator may stay. */
  open(source: unknown): void {
    this.index = 0;
    this.rows = Array.isArray(source) ? source : ((this.iterator = read(source, this.opened)), []);
  }

  refill(): boolean {
    const step = this.iterator?.next();
    if (!step || step.done) return false;
    this.rows[(this.index = 0)] = step.value;
    return true;
  }
}

/** One pass over a stored query. */
export class Run implements IterableIterator<unknown> {
  private readonly cursors: Cursor[] = [];
  /** Set by the first pull. Both it and `start` are cleared when the run ends. */
  private pull?: Pull;

  /** `opened` has an entry for each argument, and outlives the run. */
  constructor(
    private start: Start | undefined,
    private readonly opened: Opened[],
  ) {}

  /** Cursors are made outermost first. `argument` is the position of the argument that this one reads, if it does. */
  cursor(argument?: number): Cursor {
    const cursor = new Cursor(this.opened[argument!]);
    this.cursors.push(cursor);
    return cursor;
  }

  /** Closes what is open, innermost first. */
  close(): void {
    try {
      while (this.cursors.length) this.cursors.pop()!.iterator?.return(undefined);
    } catch (error) {
      this.fail(error);
    }
  }

  next(): IteratorResult<unknown> {
    let value: unknown;
    try {
      this.pull ??= this.start?.(this);
      value = this.pull ? this.pull() : this;
    } catch (error) {
      this.fail(error);
    }
    const done = value === this;
    if (done) value = this.return().value;
    // One place that makes the result lets the engine do without the object.
    return { value, done } as IteratorResult<unknown>;
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.pull = this.start = undefined;
    this.close();
    return { value, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }

  private fail(error: unknown): never {
    try {
      this.return();
    } catch {
      // As in `for…of`, the first error wins over those of closing.
    }
    throw error;
  }
}
