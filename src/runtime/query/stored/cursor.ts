import { brokenIterator } from '../../errors/query.js';
import { isShape } from '../../shape.js';
import { iterable } from '../checks.js';
import { isPlainArray, PAST_THE_END } from '../collections.js';
import type { Argument } from './argument.js';

/**
 * A position in a source. Generated code reads `rows` itself from `index` on, and then calls `refill`. So an array is
 * read with no call, by code that sees only that array.
 */
export class Cursor {
  rows: unknown[] = [];
  index = 0;
  /** Set while the source is owed a `return()`. */
  private iterator: Iterator<unknown> | undefined = undefined;
  private text = '';

  constructor(private readonly argument?: Argument) {}

  openArgument(): void {
    this.open(this.argument!.value, this.argument!.text);
  }

  /** A cursor is opened again only once it has run out. */
  open(source: unknown, text: string): void {
    this.index = 0;
    if (isPlainArray(source)) {
      this.rows = source;
      return;
    }
    const iterator = iterable(source, text)[Symbol.iterator]();
    this.argument?.claim(iterator);
    this.rows = [];
    this.iterator = iterator;
    this.text = text;
  }

  refill(): boolean {
    const { iterator } = this;
    if (!iterator) {
      this.index = PAST_THE_END;
      return false;
    }
    // As in `for…of`, an iterator that throws or ends is not closed.
    this.iterator = undefined;
    const step = iterator.next();
    if (!isShape(step)) throw brokenIterator(step, this.text);
    if (step.done) return false;
    this.rows[0] = step.value;
    this.index = 0;
    this.iterator = iterator;
    return true;
  }

  close(): void {
    const { iterator } = this;
    this.iterator = undefined;
    iterator?.return?.();
  }
}
