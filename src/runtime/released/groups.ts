import { KeyParts } from '../query/keys/key-parts.js';
import { KeyTable } from '../query/keys/key-table.js';

/** The groups of a `group` clause, or the keys of a `distinct`, as version 0.1 asks for them. */
export class GroupTable<Group> {
  readonly groups: Group[] = [];
  private readonly keys = new KeyTable<Group | true>();
  private lastKey: unknown;
  private readonly parts = new KeyParts();

  /** Numbers the parts of a key up to `part`. `earlier` is what this gave for the part before, if there is one. */
  part(part: unknown, earlier?: number): number {
    return this.parts.add(part, earlier);
  }

  /** Takes a key, or the last of its parts. If it finds nothing, `add` follows. */
  get(key: unknown, earlier?: number): Group | true | undefined {
    return this.keys.get((this.lastKey = this.whole(key, earlier)));
  }

  add(group: Group): Group {
    this.groups.push(group);
    this.keys.add(this.lastKey, group);
    return group;
  }

  isNew(key: unknown, earlier?: number): boolean {
    return !this.get(key, earlier) && !!this.keys.add(this.lastKey, true);
  }

  private whole(key: unknown, earlier?: number): unknown {
    return earlier === undefined ? key : this.part(key, earlier);
  }
}
