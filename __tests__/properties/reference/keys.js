// Equality and order of keys, by recursion over the two values and nothing else.

// Looking up a global is slow in Jest's sandbox.
const { Array, Date, Object } = globalThis;

const isObject = (value) => typeof value === 'object' && value !== null;
const isPlain = (value) => isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
const isNullish = (value) => value === null || value === undefined;

function isCyclic(key, ancestors = []) {
  if (!isObject(key) || !(Array.isArray(key) || isPlain(key))) return false;
  return ancestors.includes(key) || Object.values(key).some((part) => isCyclic(part, [...ancestors, key]));
}

function checkEqualityKey(key) {
  if (isCyclic(key)) throw new TypeError('cyclic key');
  return key;
}

function sameKey(a, b) {
  if (!isObject(a) || !isObject(b)) return a === b || (a !== a && b !== b);
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((part, i) => sameKey(part, b[i]));
  if (a instanceof Date && b instanceof Date) return sameKey(a.getTime(), b.getTime());
  if (isPlain(a) && isPlain(b)) {
    const names = Object.keys(a);
    if (names.length !== Object.keys(b).length) return false;
    return names.every((name) => Object.hasOwn(b, name) && sameKey(a[name], b[name]));
  }
  return a === b;
}

const isMissing = (key) => isNullish(key) || key !== key || (key instanceof Date && Number.isNaN(key.getTime()));

/** A key as `[rank of its kind, what to compare within the kind]`. Throws if it has no order. */
function ranked(key, ancestors = []) {
  if (isMissing(key)) return [5, 0];
  if (typeof key === 'boolean') return [0, key];
  if (typeof key === 'number' || typeof key === 'bigint') return [1, key];
  if (typeof key === 'string') return [3, key];
  if (key instanceof Date) return [2, key.getTime()];
  if (Array.isArray(key) && !ancestors.includes(key)) return [4, key.map((part) => ranked(part, [...ancestors, key]))];
  if (isObject(key) && typeof key.valueOf?.() === 'number') return [1, key.valueOf()];
  throw new TypeError('key without an order');
}

function compareRanked([kindA, a], [kindB, b]) {
  if (kindA !== kindB) return kindA - kindB;
  if (typeof a !== 'object') return a < b ? -1 : a > b ? 1 : 0;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = compareRanked(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

module.exports = { isNullish, isCyclic, checkEqualityKey, sameKey, isMissing, ranked, compareRanked };
