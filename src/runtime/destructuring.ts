// For a destructuring pattern that holds an early return, and is therefore run one element at a time.

interface Elements {
  /** The next item, or `undefined` after the last. */
  next(): unknown;
  rest(): unknown[];
}

/** Yields one reader of `items`. A loop over it closes their iterator as an array pattern does, however it is left. */
export function elements(items: Iterable<unknown>): Iterable<Elements> {
  const iterator = items[Symbol.iterator]();
  let isOpen = true;
  const take = (): unknown[] => {
    if (!isOpen) return [];
    // An iterator that throws is not closed.
    isOpen = false;
    const step = iterator.next();
    const taken = step.done ? [] : [step.value];
    isOpen = taken.length > 0;
    return taken;
  };
  const reader: Elements = {
    next: () => take()[0],
    rest() {
      const rest: unknown[] = [];
      while (isOpen) rest.push(...take());
      return rest;
    },
  };
  const close = (): IteratorResult<Elements> => {
    if (isOpen) iterator.return?.();
    return { done: true, value: undefined };
  };
  const rounds = [reader];
  const next = (): IteratorResult<Elements> => (rounds.length > 0 ? { value: rounds.pop()! } : close());
  return { [Symbol.iterator]: () => ({ next, return: close }) };
}

/** What `...rest` gets in an object pattern that has read the keys `taken`. */
export function otherProperties(source: unknown, taken: readonly PropertyKey[]): object {
  const object = Object(source) as Record<PropertyKey, unknown>;
  const skipped = taken.map((key) => (typeof key === 'symbol' ? key : String(key)));
  const keys = Reflect.ownKeys(object).filter(
    (key) => !skipped.includes(key) && Object.prototype.propertyIsEnumerable.call(object, key),
  );
  return Object.fromEntries(keys.map((key) => [key, object[key]]));
}
