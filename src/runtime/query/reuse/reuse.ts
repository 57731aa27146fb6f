import { isPlainArray } from '../collections.js';
import type { KeyIds } from '../keys/key-ids.js';
import type { IdSource } from '../keys/key-table.js';
import { RememberedIds } from '../keys/remembered-ids.js';
import { givesFreshItems, isBuiltInIterator, isInert } from './inert.js';

/** Says whether the rows of a query could keep an object that comes from a memo or an index. */
export interface Exposure {
  isExposed?: boolean;
}

/**
 * Whether what a query worked out for an earlier row still holds. The compiler has shown that the clauses change nothing.
 * What it cannot see is a source, such as a generator, that runs the user's code between rows.
 */
export class Reuse implements IdSource {
  /** Whether a source makes its items anew for each row, so that no two rows may be given the same. */
  hasFreshItems = false;

  /** A stored query passes on whether its consumer runs any such code. */
  constructor(public isSafe = true) {}

  /** Passes on a source that is read once in the run. */
  watchOnce<Source>(source: Source): Source {
    this.isSafe &&= isInert(source) || isBuiltInIterator(source);
    return source;
  }

  /** Passes on a source that is read for each row. */
  watch<Source>(source: Source): Source {
    if (isPlainArray(source)) return source;
    this.isSafe &&= isInert(source);
    this.hasFreshItems ||= givesFreshItems(source);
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
