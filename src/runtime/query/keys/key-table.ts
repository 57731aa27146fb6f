import { FAR_INTEGER, FREE_INTEGER_SLOTS, SLOTS_PER_INTEGER } from '../../thresholds.js';
import { KeyIds } from './key-ids.js';

/** What keeps the ids of keys that are objects, where a query has something better than plain `KeyIds`. */
export interface IdSource {
  keyIds(): KeyIds;
}

const isInteger = (key: unknown): key is number => typeof key === 'number' && (key | 0) === key;
const isObject = (key: unknown): key is object => typeof key === 'object' && key !== null;

/** A map whose keys are equal as those of a query are. No value is `undefined`. Each part is made on first need. */
export class KeyTable<Value> {
  size = 0;
  /** The values of integers that lie close together, from `firstInteger` on. */
  private readonly integers: Value[] = [];
  private firstInteger = 0;
  private primitives: Map<unknown, Value> | undefined = undefined;
  private objects: { ids: KeyIds; values: Value[]; lastId: number } | undefined = undefined;

  constructor(private readonly idSource?: IdSource) {}

  /** Without `mayAdd`, the table keeps no trace of a new key. */
  get(key: unknown, mayAdd = true): Value | undefined {
    if (typeof key !== 'string') {
      if (isInteger(key)) {
        const slot = key - this.firstInteger;
        const value = slot >= 0 && slot < this.integers.length ? this.integers[slot] : undefined;
        return value !== undefined || this.primitives === undefined ? value : this.getStrayInteger(key);
      }
      if (isObject(key)) return this.getByObject(key, mayAdd);
    }
    const { primitives } = this;
    return primitives === undefined ? undefined : primitives.get(key);
  }

  /** Follows the `get` that found nothing for `key`, so that an object is not read again. Gives `value`. */
  add(key: unknown, value: Value): Value {
    const { objects } = this;
    this.size++;
    if (isObject(key)) return (objects!.values[objects!.lastId] = value);
    if (!isInteger(key) || !this.storeInteger(key, value)) (this.primitives ??= new Map()).set(key, value);
    return value;
  }

  /** Tells whether the array has room for `key`. */
  private storeInteger(key: number, value: Value): boolean {
    const { integers } = this;
    // Ids often begin far from 0.
    if (integers.length === 0 && key >= FAR_INTEGER) this.firstInteger = key;
    const slot = key - this.firstInteger;
    if (slot < 0 || slot >= FREE_INTEGER_SLOTS + SLOTS_PER_INTEGER * this.size) return false;
    // After a long gap, an engine would turn the array into a hash table.
    if (slot > integers.length + FREE_INTEGER_SLOTS) integers.length = slot;
    integers[slot] = value;
    return true;
  }

  /** An integer that came too early for the array may fit by now. */
  private getStrayInteger(key: number): Value | undefined {
    const value = this.primitives!.get(key);
    if (value !== undefined) this.storeInteger(key, value);
    return value;
  }

  private getByObject(key: object, mayAdd: boolean): Value | undefined {
    const objects = (this.objects ??= { ids: this.idSource?.keyIds() ?? new KeyIds(), values: [], lastId: 0 });
    return objects.values[(objects.lastId = objects.ids.idOf(key, mayAdd))];
  }
}

/** The keys that a `distinct` has seen. */
export class KeySet extends KeyTable<true> {
  /** Adds `key`, and tells whether it is the first of its kind. */
  isNew(key: unknown): boolean {
    return this.get(key) === undefined && this.add(key, true);
  }

  has(key: unknown): boolean {
    return this.get(key, false) !== undefined;
  }
}
