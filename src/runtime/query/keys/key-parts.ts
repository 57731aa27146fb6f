import { KeyTable, type IdSource } from './key-table.js';

/** Multiplying by this, the golden ratio of 2 ** 32, scatters neighbouring integers. */
const SCATTER = 0x9e3779b1;
/** A slot holds a pair's id and its two halves. */
const SLOT_SIZE = 3;
const FIRST_SLOTS = 4;
const GROWTH = 4;
const UNKNOWN_PART = -1;

/**
 * Gives one integer for a key of several parts, such as `[a, b, c]`, with no array to be made and read for each row:
 * `add(c, add(b, add(a)))`. Each part has an id, and so has each pair of ids.
 */
export class KeyParts {
  private readonly parts: KeyTable<number>;
  /** A hash table of pairs, with open addressing. Their ids count from 1, so that 0 is an empty slot. */
  private slots = new Int32Array(FIRST_SLOTS * SLOT_SIZE);
  private mask = FIRST_SLOTS - 1;
  private pairCount = 0;

  constructor(idSource?: IdSource) {
    this.parts = new KeyTable(idSource);
  }

  /** The id of a key up to `part`. `earlier` is the id up to the part before, if there is one. */
  add(part: unknown, earlier?: number): number {
    const { parts } = this;
    const id = parts.get(part) ?? parts.add(part, parts.size);
    if (earlier === undefined) return id;
    const slot = this.slotOf(earlier, id);
    return this.slots[slot] || this.addPair(slot, earlier, id);
  }

  /** The same without adding anything. A key that is new gets an id that no added key has. */
  find(part: unknown, earlier?: number): number {
    const id = this.parts.get(part, false) ?? UNKNOWN_PART;
    return earlier === undefined ? id : this.slots[this.slotOf(earlier, id)];
  }

  /** Neighbouring ids get neighbouring slots. On a collision a second hash scatters them, so no stride is slow. */
  private slotOf(left: number, right: number): number {
    const { slots, mask } = this;
    const hash = (Math.imul(left, SCATTER) + right) | 0;
    for (let index = hash; ; index = (index + ((Math.imul(hash, SCATTER) >>> Math.clz32(mask)) | 1)) | 0) {
      const slot = (index & mask) * SLOT_SIZE;
      if (!slots[slot] || (slots[slot + 2] === right && slots[slot + 1] === left)) return slot;
    }
  }

  private addPair(slot: number, left: number, right: number): number {
    this.fill(slot, ++this.pairCount, left, right);
    if (this.pairCount * 2 > this.mask) {
      const old = this.slots;
      this.slots = new Int32Array(old.length * GROWTH);
      this.mask = (this.mask + 1) * GROWTH - 1;
      for (let at = 0; at < old.length; at += SLOT_SIZE) {
        if (old[at]) this.fill(this.slotOf(old[at + 1], old[at + 2]), old[at], old[at + 1], old[at + 2]);
      }
    }
    return this.pairCount;
  }

  private fill(slot: number, id: number, left: number, right: number): void {
    this.slots[slot] = id;
    this.slots[slot + 1] = left;
    this.slots[slot + 2] = right;
  }
}
