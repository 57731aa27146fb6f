import { KeyIds } from './key-ids.js';

/** The groups of a `group` clause, in order of first appearance, or the keys that a `distinct` clause has seen. */
export class KeyTable<G> extends KeyIds {
  readonly groups: G[] = [];
  /** By the id of their key. */
  private readonly rows: (G | true)[] = [];
  private id = 0;

  /** Numbers the parts of a key up to `part`. `earlier` is what this gave for the part before, if there is one. */
  part(part: unknown, earlier?: number): number {
    const id = this.idOf(part, true);
    return earlier ? this.pair(earlier, id, true) : id;
  }

  /** Takes a key, or the last of its parts. */
  get(key: unknown, earlier?: number): unknown {
    return this.rows[(this.id = this.part(key, earlier))];
  }

  /** Adds the group that the last `get` did not find. */
  add(group: G): G {
    this.groups.push(group);
    return (this.rows[this.id] = group);
  }

  isNew(key: unknown, earlier?: number): boolean {
    return !this.get(key, earlier) && (this.rows[this.id] = true);
  }
}

/**
 * The inner rows of a join. A match is an index into `rows`, and 0 is none. A key's first match stands at the key's id,
 * and `next` leads from a match to the one after it, so a unique key costs no further lookup and no link.
 */
export class JoinTable<Row> extends KeyIds {
  readonly rows: Row[] = [];
  readonly next: number[] = [];
  private readonly last: number[] = [];

  add(key: unknown, row: Row): void {
    if (key == null) return;
    const id = this.idOf(key, true);
    if (id in this.rows) {
      this.next[this.last[id] ?? id] = ++this.lastId;
      this.rows[(this.last[id] = this.lastId)] = row;
    } else this.rows[id] = row;
  }

  first(key: unknown): number {
    const id = this.idOf(key, false);
    // The parts of a key have ids too, but no rows.
    return id in this.rows ? id : 0;
  }
}
