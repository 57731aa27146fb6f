import { ROWS_BEFORE_INDEX, SCANS_BEFORE_INDEX } from '../../thresholds.js';
import { isGroup, isPlainArray } from '../collections.js';
import { givesFreshItems, readingOf } from './inert.js';
import type { Exposure, Reuse } from './reuse.js';

/** The values on one side of the `===` terms of a `where`, or something falsy if an earlier term fails. */
type Keys = unknown[] | false;

/** One level for each key. The last holds the items, in their order. */
type Level = Map<unknown, Level | unknown[]>;

const NO_ITEMS: unknown[] = [];

/**
 * Narrows a source that is scanned again and again to the items that can pass a `where`, which still judges them.
 * Wherever a key throws, the whole source is given, so that the query throws just if and where it would have.
 */
export class RowIndex {
  private source: unknown = undefined;
  private scans = 0;
  private index: Level | undefined = undefined;

  constructor(
    private readonly reuse: Reuse,
    private readonly keysOf: (item: unknown) => Keys,
    private readonly exposure?: Exposure,
  ) {}

  /** The keys to look for are what `sought` gives for `row`. */
  candidates(source: unknown, sought: (row: unknown) => Keys, row?: unknown): unknown {
    if (!this.reuse.isSafe) return source;
    if (source !== this.source) {
      this.source = source;
      this.scans = 0;
      this.index = undefined;
    }
    try {
      const index = (this.index ??= this.buildIfItPays());
      return index ? find(index, sought(row)) : source;
    } catch {
      return source;
    }
  }

  private buildIfItPays(): Level | undefined {
    const { source } = this;
    const items = isGroup(source) ? source.items : source;
    if (this.scans++ < SCANS_BEFORE_INDEX || this.scans * sizeOf(items) < ROWS_BEFORE_INDEX) return undefined;
    if (this.exposure?.isExposed && givesFreshItems(source)) return undefined;
    // If a key throws, there is no second try.
    this.scans = -Infinity;
    const index: Level = new Map();
    for (const item of items as Iterable<unknown>) {
      const keys = this.keysOf(item);
      if (keys) insert(index, keys, item);
    }
    return index;
  }
}

/** It is 0 for what cannot be indexed. A query does not know its size, and counts as large. */
function sizeOf(items: unknown): number {
  if (isPlainArray(items)) return items.length;
  if (items instanceof Set || items instanceof Map) return items.size;
  return readingOf(items) ? ROWS_BEFORE_INDEX : 0;
}

function insert(index: Level, keys: unknown[], item: unknown): void {
  const last = keys.length - 1;
  for (let at = 0; at < last; at++) {
    if (!index.has(keys[at])) index.set(keys[at], new Map());
    index = index.get(keys[at]) as Level;
  }
  const items = index.get(keys[last]) as unknown[] | undefined;
  if (items) items.push(item);
  // A Map finds NaN, and `===` does not.
  else if (keys[last] === keys[last]) index.set(keys[last], [item]);
}

function find(index: Level, keys: Keys): unknown {
  if (!keys) return NO_ITEMS;
  let found: Level | unknown[] | undefined = index;
  for (let at = 0; found && at < keys.length; at++) found = (found as Level).get(keys[at]);
  return found ?? NO_ITEMS;
}
