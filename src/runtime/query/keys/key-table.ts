import { FREE_INTEGER_SLOTS, SLOTS_PER_INTEGER } from '../../thresholds.js';
import { KeyIds } from './key-ids.js';

/** The place of a key that the table does not have. */
export const ABSENT = -1;

/** What keeps the ids of keys that are objects, where a query has something better than plain `KeyIds`. */
export interface IdSource {
  keyIds(): KeyIds;
}

const isInteger = (key: unknown): key is number => typeof key === 'number' && (key | 0) === key;

/** Remembers a place for each key: an index into an array that the caller keeps. Each part is made on first need. */
export class KeyTable {
  private size = 0;
  /** The places of integers that lie close together, from `firstInteger` on. */
  private readonly integers: number[] = [];
  private firstInteger = 0;
  private primitives: Map<unknown, number> | undefined = undefined;
  private objects: { ids: KeyIds; places: number[] } | undefined = undefined;

  constructor(private readonly idSource?: IdSource) {}

  /** The place of `key`. A new key gets the place `next`, and is not added if that is `ABSENT`. */
  placeOf(key: unknown, next: number): number {
    if (isInteger(key)) {
      const slot = key - this.firstInteger;
      const place = slot >= 0 && slot < this.integers.length ? this.integers[slot] : undefined;
      if (place !== undefined) return place;
    } else if (typeof key === 'object' && key !== null) return this.placeOfObject(key, next);
    return this.primitives?.get(key) ?? (next === ABSENT ? ABSENT : this.insert(key, next));
  }

  private insert(key: unknown, place: number): number {
    const { integers } = this;
    const room = FREE_INTEGER_SLOTS + SLOTS_PER_INTEGER * this.size++;
    if (isInteger(key)) {
      // Ids often begin far from 0.
      if (integers.length === 0 && key >= room) this.firstInteger = key;
      const slot = key - this.firstInteger;
      if (slot >= 0 && slot < room) {
        // After a long gap, an engine would turn the array into a hash table.
        if (slot > integers.length + FREE_INTEGER_SLOTS) integers.length = slot;
        return (integers[slot] = place);
      }
    }
    (this.primitives ??= new Map()).set(key, place);
    return place;
  }

  private placeOfObject(key: object, next: number): number {
    const { ids, places } = (this.objects ??= { ids: this.idSource?.keyIds() ?? new KeyIds(), places: [] });
    const id = ids.idOf(key, next !== ABSENT);
    return places[id] ?? (next === ABSENT ? ABSENT : (places[id] = next));
  }
}

/** The keys that a `distinct` has seen. */
export class KeySet extends KeyTable {
  count = 0;

  /** Adds `key`, and tells whether it is the first of its kind. */
  isNew(key: unknown): boolean {
    if (this.placeOf(key, this.count) < this.count) return false;
    this.count++;
    return true;
  }

  has(key: unknown): boolean {
    return this.placeOf(key, ABSENT) !== ABSENT;
  }
}
