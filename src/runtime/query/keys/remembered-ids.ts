import { KeyIds } from './key-ids.js';

/** Reads each object by content once, for as long as nothing can change it. */
export class RememberedIds extends KeyIds {
  private readonly known = new Map<unknown, number>();

  constructor(private readonly reuse: { isSafe: boolean }) {
    super();
  }

  override idOf(key: unknown, adds: boolean, depth = 0): number {
    // A Date is read quicker than it is looked up.
    if (depth > 0 || !this.reuse.isSafe || key instanceof Date) return super.idOf(key, adds, depth);
    // Nothing is added to a table once it is searched, so a 0 stays true.
    let id = this.known.get(key);
    if (id === undefined) this.known.set(key, (id = super.idOf(key, adds)));
    return id;
  }
}
