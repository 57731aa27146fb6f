import { isShape } from '../../shape.js';
import { instantOf } from '../protocols.js';
import type { KeyParts } from './key-parts.js';
import { ABSENT, KeyTable, type IdSource } from './key-table.js';

/** Whether a key can match in a join: null, undefined, NaN and an invalid time cannot. */
export const canMatch = (key: unknown): boolean =>
  isShape(key) ? !Number.isNaN(instantOf(key)) : key != null && key === key;

/** The inner rows of a join. A match is an index into `rows`, and 0 is none. */
export class JoinTable<Row> extends KeyTable {
  isFilled = false;
  readonly rows: (Row | undefined)[] = [undefined];
  /** Leads from a match to the next of the same key. */
  readonly next = [0];
  /** Leads from the first match of a key to its last. */
  private readonly last = [0];

  /** `parts` serves a condition with several keys. */
  constructor(
    idSource?: IdSource,
    readonly parts?: KeyParts,
  ) {
    super(idSource);
  }

  add(key: unknown, row: Row): void {
    if (canMatch(key)) this.link(key, this.keep(row));
  }

  first(key: unknown): number {
    const match = this.placeOf(key, ABSENT);
    return match === ABSENT ? 0 : match;
  }

  /** Stores a row that no key leads to yet. */
  keep(row: Row): number {
    const match = this.rows.length;
    this.rows.push(row);
    this.next.push(0);
    this.last.push(match);
    return match;
  }

  protected link(key: unknown, match: number): void {
    const first = this.placeOf(key, match);
    if (first === match) return;
    this.next[this.last[first]] = match;
    this.last[first] = match;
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
    let first = 0;
    for (let match = this.rows.length - 1; match > 0; match--) {
      if (this.hasMatched[match]) continue;
      this.next[match] = first;
      first = match;
    }
    return first;
  }
}
