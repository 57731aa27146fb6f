import { deeper, isDate } from './checks.js';

/** The ids below the first that is given out. Each begins the pairs of one kind of key. */
const enum Tag {
  Integer = 1,
  Date,
  Array,
  Object,
}

const GOLDEN_RATIO = 0x9e3779b1;

/**
 * Numbers keys so that equal keys get the same id. A key with parts is folded into pairs of ids: `[a, b]` is
 * `((Tag.Array, a), b)`. One table of integers therefore serves integer keys, Dates, arrays and objects alike.
 */
export class KeyIds {
  protected lastId: number = Tag.Object;
  private readonly atoms = new Map<unknown, number>();
  /** A hash table with open addressing. Each slot is an id and the two halves of its pair. */
  private slots = new Int32Array(12);
  private mask = 3;
  private pairs = 0;

  /** Gives 0 for a new key, unless `add` is set. */
  protected idOf(key: unknown, add: boolean, depth = 0): number {
    if (typeof key === 'number' && (key | 0) === key) return this.pair(Tag.Integer, key | 0, add);
    return typeof key === 'object' && key ? this.objectId(key, add, deeper(key, depth)) : this.atom(key, add);
  }

  private atom(key: unknown, add: boolean): number {
    return this.atoms.get(key) || (add ? (this.atoms.set(key, ++this.lastId), this.lastId) : 0);
  }

  private objectId(key: object, add: boolean, depth: number): number {
    let id: number = Tag.Array;
    if (Array.isArray(key)) {
      for (let index = 0; index < key.length; index++) id = this.pair(id, this.idOf(key[index], add, depth), add);
      return id;
    }
    const prototype: unknown = Object.getPrototypeOf(key);
    if (prototype && Object.getPrototypeOf(prototype)) {
      return isDate(key) ? this.pair(Tag.Date, this.idOf(key.getTime(), add), add) : this.atom(key, add);
    }
    // The copy has just the enumerable properties, symbols included.
    return Reflect.ownKeys({ ...key })
      .map((name) => this.pair(this.atom(name, add), this.idOf(key[name as never], add, depth), add))
      .sort()
      .reduce((earlier, property) => this.pair(earlier, property, add), Tag.Object);
  }

  protected pair(left: number, right: number, add: boolean): number {
    const slot = this.slotOf(left, right);
    return this.slots[slot] || (add ? this.addPair(slot, left, right) : 0);
  }

  /** Neighbouring integers get neighbouring slots. On a collision a second hash scatters them, so no stride is slow. */
  private slotOf(left: number, right: number): number {
    const { slots, mask } = this;
    const hash = (Math.imul(left, GOLDEN_RATIO) + right) | 0;
    for (let index = hash; ; index = (index + ((Math.imul(hash, GOLDEN_RATIO) >>> Math.clz32(mask)) | 1)) | 0) {
      const slot = (index & mask) * 3;
      if (!slots[slot] || (slots[slot + 2] === right && slots[slot + 1] === left)) return slot;
    }
  }

  private addPair(slot: number, left: number, right: number): number {
    this.fill(slot, ++this.lastId, left, right);
    if (++this.pairs * 2 > this.mask) {
      const old = this.slots;
      this.slots = new Int32Array(old.length * 4);
      this.mask = this.mask * 4 + 3;
      for (let at = 0; at < old.length; at += 3) {
        if (old[at]) this.fill(this.slotOf(old[at + 1], old[at + 2]), old[at], old[at + 1], old[at + 2]);
      }
    }
    return this.lastId;
  }

  private fill(slot: number, id: number, left: number, right: number): void {
    this.slots[slot] = id;
    this.slots[slot + 1] = left;
    this.slots[slot + 2] = right;
  }
}
