import { KeyParts } from '../query/keys/key-parts.js';
import { KeySet } from '../query/keys/key-table.js';

/** The groups of a `group` clause, or the keys of a `distinct`, as version 0.1 asks for them. */
export class GroupTable<Group> {
  readonly groups: Group[] = [];
  private readonly keys = new KeySet();
  private readonly parts = new KeyParts();

  /** Numbers the parts of a key up to `part`. `earlier` is what this gave for the part before, if there is one. */
  part(part: unknown, earlier?: number): number {
    return this.parts.add(part, earlier);
  }

  /** Takes a key, or the last of its parts. A new key is given the place that the next `add` fills. */
  get(key: unknown, earlier?: number): Group | undefined {
    return this.groups[this.keys.placeOf(this.whole(key, earlier), this.groups.length)];
  }

  add(group: Group): Group {
    this.groups.push(group);
    return group;
  }

  isNew(key: unknown, earlier?: number): boolean {
    return this.keys.isNew(this.whole(key, earlier));
  }

  private whole(key: unknown, earlier?: number): unknown {
    return earlier === undefined ? key : this.part(key, earlier);
  }
}
