import { cyclicKey } from '../../errors/query.js';
import { isFunction, type Shape } from '../../shape.js';
import { KEY_DEPTH } from '../../thresholds.js';
import { classOf, hasTag, instantOf, methodOf, numberOf } from '../protocols.js';

const EQUALITY_METHODS = ['equals', 'eq', 'isEqual', 'isSame'];

/** The kinds of key that are equal by content. */
const enum Kind {
  Instant,
  Array,
  Object,
  Bytes,
  Url,
}

/** Equal values are assumed to give the same hash. */
function hashOf(value: Shape): unknown {
  try {
    return isFunction(value.hashCode) ? value.hashCode() : (numberOf(value) ?? `${value.toString()}`);
  } catch {
    return undefined;
  }
}

/** Gives equal keys the same id. Ids count from 1; a key that is new gets 0 unless it is added. */
export class KeyIds {
  private lastId = 0;
  /** Primitives, instances without an equality, and the first of each set of equal instances. */
  private readonly identities = new Map<unknown, number>();
  /** For each `Kind`, ids by content. For each class with an equality, the first instances by hash. */
  private readonly tables = new Map<unknown, Map<unknown, unknown>>();

  idOf(key: unknown, adds: boolean, depth = 0): number {
    if (typeof key !== 'object' || key === null) return this.idIn(this.identities, key, adds);
    if (depth >= KEY_DEPTH) throw cyclicKey();
    const byContent = (kind: Kind, content: unknown): number => this.idIn(this.tableOf(kind), content, adds);
    const partId = (part: unknown): number => this.idOf(part, adds, depth + 1);

    if (Array.isArray(key)) {
      let content = '';
      for (let index = 0; index < key.length; index++) content += `${partId(key[index])},`;
      return byContent(Kind.Array, content);
    }
    const object: Shape = key;
    const instant = instantOf(object);
    if (instant !== undefined) return byContent(Kind.Instant, instant);
    const prototype: unknown = Object.getPrototypeOf(key);
    if (!prototype || !Object.getPrototypeOf(prototype)) {
      // The copy has just the enumerable properties, symbols included.
      const properties = Reflect.ownKeys({ ...key }).map((name) => `${partId(name)}:${partId(key[name as never])}`);
      return byContent(Kind.Object, properties.sort().join());
    }
    if (hasTag(key, 'Uint8Array')) return byContent(Kind.Bytes, object.join());
    if (hasTag(key, 'URL')) return byContent(Kind.Url, object.href);
    return this.identities.get(key) ?? this.instanceId(object, adds);
  }

  private instanceId(instance: Shape, adds: boolean): number {
    const equals = methodOf(instance, EQUALITY_METHODS);
    if (equals) {
      const buckets = this.tableOf(classOf(instance)) as Map<unknown, Shape[]>;
      const hash = hashOf(instance);
      const bucket = buckets.get(hash) ?? [];
      const equal = bucket.find((other) => instance[equals](other) === true);
      if (equal) return this.identities.get(equal)!;
      if (adds) {
        bucket.push(instance);
        buckets.set(hash, bucket);
      }
    }
    return this.idIn(this.identities, instance, adds);
  }

  private tableOf(kind: unknown): Map<unknown, unknown> {
    if (!this.tables.has(kind)) this.tables.set(kind, new Map());
    return this.tables.get(kind)!;
  }

  private idIn(table: Map<unknown, unknown>, content: unknown, adds: boolean): number {
    const id = table.get(content) as number | undefined;
    if (id || !adds) return id ?? 0;
    table.set(content, ++this.lastId);
    return this.lastId;
  }
}
