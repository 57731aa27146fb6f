import { isPlainArray } from '../collections.js';
import type { KeyIds } from '../keys/key-ids.js';
import type { IdSource } from '../keys/key-table.js';
import { RememberedIds } from '../keys/remembered-ids.js';
import { isBuiltInIterator, isInert } from './inert.js';

/**
 * Whether what a query worked out for an earlier row still holds. The compiler has shown that the clauses change nothing.
 * What it cannot see is a source, such as a generator, that runs the user's code between rows.
 */
export class Reuse implements IdSource {
  /** A stored query passes on whether its consumer runs any such code. */
  constructor(public isSafe = true) {}

  /** Passes on a source that is read once in the run. */
  watchOnce<Source>(source: Source): Source {
    this.isSafe &&= isInert(source) || isBuiltInIterator(source);
    return source;
  }

  /** Passes on a source that is read for each row. */
  watch<Source>(source: Source): Source {
    this.isSafe &&= isInert(source);
    return source;
  }

  /** Passes on the receiver of a `map` or `filter`, whose callback a query would keep for later. */
  watchArray<Source>(source: Source): Source {
    this.isSafe &&= source == null || isPlainArray(source);
    return source;
  }

  keyIds(): KeyIds {
    return new RememberedIds(this);
  }
}
