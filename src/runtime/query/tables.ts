import { KeyIds } from './key-ids.js';

/** The groups of a `group` clause, in order of first appearance, or the keys that a `distinct` clause has seen. */
export class KeyTable<G> extends KeyIds {
  readonly groups: G[] = [];
  private readonly byId: (G | true)[] = [];
  private id = 0;

  /** Numbers the parts of a key up to `part`. `earlier` is what this gave for the part before, if there is one. */
  part(part: unknown, earlier?: number): number {
    const id = this.idOf(part, true);
    return earlier ? this.pair(earlier, id, true) : id;
  }

  /** Takes a key, or the last of its parts. */
  get(key: unknown, earlier?: number): unknown {
    return this.byId[(this.id = this.part(key, earlier))];
  }

  /** Adds the group that the last `get` did not find. */
  add(group: G): G {
    this.groups.push(group);
    return (this.byId[this.id] = group);
  }

  isNew(key: unknown, earlier?: number): boolean {
    return !this.get(key, earlier) && (this.byId[this.id] = true);
  }
}

/**
 * The inner rows of a join. A match is an index into `rows`; `next` chains the matches of one key, and 0 ends the chain.
 * A key's first match stands at the key's id, so a unique key costs no further lookup.
 */
export class JoinTable<Row> extends KeyIds {
  readonly rows: (Row | undefined)[] = [undefined];
  readonly next = [0];
  private readonly last = [0];

  /** With `severalKeys`, each key is the array of a condition's keys, and one that is null matches nothing. */
  constructor(private readonly severalKeys = false) {
    super();
  }

  add(key: unknown, row: Row): void {
    const id = this.idOf(key, true);
    if (this.severalKeys ? (key as unknown[]).some((part) => part == null) : key == null) return;
    const match = this.last[id] ? (this.next[this.last[id]] = ++this.lastId) : id;
    this.rows[match] = row;
    this.next[match] = 0;
    this.last[id] = match;
  }

  first(key: unknown): number {
    const id = this.idOf(key, false);
    // The parts of a key have ids too, but no rows.
    return this.next[id] === undefined ? 0 : id;
  }
}
