// Equality of keys, by recursion over the two values and nothing else. Nothing is hashed.

// Looking up a global is slow in Jest's sandbox.
const { Array, Buffer, Date, Object, Uint8Array, URL } = globalThis;

const isObject = (value) => typeof value === 'object' && value !== null;
const isPlain = (value) => isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
const isNullish = (value) => value === null || value === undefined;
const isBytes = (value) => value instanceof Uint8Array || Buffer.isBuffer(value);
const methodOf = (value, names) => names.find((name) => typeof value[name] === 'function');

/** What `valueOf()` gives, if that is a number. */
function numberOf(object) {
  try {
    const value = object.valueOf();
    return typeof value === 'number' ? value : undefined;
  } catch {
    return undefined;
  }
}

const isTime = (value) => isObject(value) && !!methodOf(value, ['toDate', 'toJSDate']) && numberOf(value) !== undefined;
const isInstant = (value) => value instanceof Date || isTime(value);
const isDecimal = (value) => isObject(value) && !!methodOf(value, ['plus']) && !!methodOf(value, ['div']);

/** Two copies of a library count as one. */
const isSameClass = (a, b) => !isPlain(a) && !isPlain(b) && a.constructor.name === b.constructor.name;

/** The function by which an instance without a numeric `valueOf()` orders itself, if it has one. */
function ownOrder(value) {
  if (!isObject(value) || isPlain(value) || isBytes(value) || numberOf(value) !== undefined) return undefined;
  const name = methodOf(value, ['cmp', 'comparedTo', 'compareTo', 'compare']);
  if (name) return (a, b) => a[name](b);
  return methodOf(value.constructor, ['compare']) && ((a, b) => value.constructor.compare(a, b));
}

function isMissing(key) {
  if (!isObject(key)) return isNullish(key) || key !== key;
  if (Array.isArray(key)) return false;
  const order = ownOrder(key);
  const witness = order ? order(key, key) : numberOf(key);
  return witness === null || witness !== witness;
}

const matchesNothing = (key) => (!isObject(key) || isInstant(key)) && isMissing(key);

function isCyclic(key, ancestors = []) {
  if (!isObject(key) || !(Array.isArray(key) || isPlain(key))) return false;
  return ancestors.includes(key) || Object.values(key).some((part) => isCyclic(part, [...ancestors, key]));
}

function copyOf(key) {
  if (!isObject(key)) return key;
  if (Array.isArray(key)) return Array.from(key, copyOf);
  if (key instanceof Date) return new Date(key.getTime());
  return isPlain(key) ? Object.fromEntries(Object.entries(key).map(([name, part]) => [name, copyOf(part)])) : key;
}

/** A key as it is now, whatever is done to it later. */
function equalityKey(key) {
  if (isCyclic(key)) throw new TypeError('cyclic key');
  return copyOf(key);
}

function sameKey(a, b) {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return a !== a && b !== b;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((part, i) => sameKey(part, b[i]));
  if (isInstant(a) || isInstant(b)) return isInstant(a) && isInstant(b) && sameKey(a.valueOf(), b.valueOf());
  if (isBytes(a) || isBytes(b)) return isBytes(a) && isBytes(b) && sameKey([...a], [...b]);
  if (a instanceof URL && b instanceof URL) return a.href === b.href;
  if (isPlain(a) && isPlain(b)) {
    const names = Object.keys(a);
    if (names.length !== Object.keys(b).length) return false;
    return names.every((name) => Object.hasOwn(b, name) && sameKey(a[name], b[name]));
  }
  const name = isSameClass(a, b) && methodOf(a, ['equals', 'eq', 'isEqual', 'isSame']);
  return !!name && a[name](b) === true;
}

module.exports = {
  equalityKey,
  isCyclic,
  isDecimal,
  isMissing,
  isNullish,
  isObject,
  isTime,
  matchesNothing,
  numberOf,
  ownOrder,
  sameKey,
};
