import { isShape } from '../../shape.js';
import { instantOf } from '../protocols.js';
import type { KeyParts } from './key-parts.js';
import { KeyTable, type IdSource } from './key-table.js';

/** Whether a key can match in a join: null, undefined, NaN and an invalid time cannot. */
export const canMatch = (key: unknown): boolean =>
  isShape(key) ? !Number.isNaN(instantOf(key)) : key != null && key === key;

/** The inner rows of a join. A match is an index into `rows`, and 0 is none. */
export class JoinTable<Row> {
  isFilled = false;
  readonly rows: (Row | undefined)[] = [undefined];
  /** Leads from a match to the next of the same key. It is empty until a key comes again. Code from 0.1 reads it. */
  readonly next: number[] = [];
  private readonly firsts: KeyTable<number>;
  /** Leads from the first match of a key to its last. */
  private last: number[] | undefined = undefined;

  /** `parts` serves a condition with several keys. */
  constructor(
    idSource?: IdSource,
    readonly parts?: KeyParts,
  ) {
    this.firsts = new KeyTable(idSource);
  }

  add(key: unknown, row: Row): void {
    if (canMatch(key)) this.link(key, this.keep(row));
  }

  first(key: unknown): number {
    return this.firsts.get(key, false) ?? 0;
  }

  /** The next match of the same key. */
  after(match: number): number {
    return this.last === undefined ? 0 : this.next[match];
  }

  /** Stores a row that no key leads to yet. */
  keep(row: Row): number {
    const match = this.rows.length;
    if (this.last) this.next[match] = this.last[match] = 0;
    this.rows[match] = row;
    return match;
  }

  protected link(key: unknown, match: number): void {
    const first = this.firsts.get(key);
    if (first === undefined) {
      this.firsts.add(key, match);
      return;
    }
    const last = this.last ?? this.beginLinks();
    this.next[last[first] || first] = match;
    last[first] = match;
  }

  protected beginLinks(): number[] {
    while (this.next.length < this.rows.length) this.next.push(0);
    return (this.last = this.next.slice());
  }
}

/** The table of a right or full join, which keeps every inner row and knows which of them have matched. */
export class OuterJoinTable<Row> extends JoinTable<Row> {
  readonly hasMatched = [true];

  override keep(row: Row): number {
    this.hasMatched.push(false);
    return super.keep(row);
  }

  /** Gives a key to the row that was kept last. */
  addKey(key: unknown): void {
    if (canMatch(key)) this.link(key, this.rows.length - 1);
  }

  /** Links the rows that have not matched, as if they had one key, and gives the first. No lookup works after this. */
  firstUnmatched(): number {
    this.beginLinks();
    let first = 0;
    for (let match = this.rows.length - 1; match > 0; match--) {
      if (this.hasMatched[match]) continue;
      this.next[match] = first;
      first = match;
    }
    return first;
  }
}
