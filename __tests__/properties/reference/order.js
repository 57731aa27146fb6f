// The order of keys. A whole column is ranked before any two of its keys are compared.
const { isDecimal, isMissing, isObject, isTime, numberOf, ownOrder } = require('./keys');
const { NoVerdict } = require('./referee');

// Looking up a global is slow in Jest's sandbox.
const { Array, Date, Number, Promise, Set } = globalThis;

const RANKS = { boolean: 0, number: 1, time: 2, date: 2, string: 3, array: 4, instance: 4, missing: 5 };

/** A key as `{ kind, value, order? }`. Throws if it has no order. */
function classified(key, ancestors = []) {
  if (isMissing(key)) return { kind: 'missing', value: 0 };
  if (typeof key === 'bigint') return { kind: 'number', value: key };
  if (['boolean', 'number', 'string'].includes(typeof key)) return { kind: typeof key, value: key };
  if (!isObject(key) || ancestors.includes(key)) throw new TypeError('key without an order');
  if (Array.isArray(key))
    return { kind: 'array', value: Array.from(key, (part) => classified(part, [...ancestors, key])) };
  const value = numberOf(key);
  if (value !== undefined) return { kind: key instanceof Date ? 'date' : isTime(key) ? 'time' : 'number', value };
  const order = ownOrder(key);
  if (!order) throw new TypeError('key without an order');
  return { kind: isDecimal(key) ? 'number' : 'instance', value: key, order };
}

/** Decides what the times of a column count as, and refuses kinds that cannot meet. Each array position is a column. */
function reconcile(column, isAlwaysCompared) {
  const present = column.filter(({ kind }) => kind !== 'missing');
  const kinds = new Set(present.map(({ kind }) => kind));
  if (kinds.has('time') && kinds.has('number')) {
    if (kinds.has('date')) throw new TypeError('times, Dates and numbers');
    for (const key of present) if (key.kind === 'time') key.kind = 'number';
  }
  const instance = present.find(({ kind }) => kind === 'instance');
  const isLike = ({ value }) =>
    value.constructor.name === instance.value.constructor.name && typeof instance.order(value, value) === 'number';
  if (instance && present.length > 1 && !present.every(isLike)) {
    // Whether two keys that only break ties ever meet is up to the sort.
    throw isAlwaysCompared ? new TypeError('instances without an order between them') : new NoVerdict();
  }
  const arrays = present.filter(({ kind }) => kind === 'array');
  for (let at = 0; arrays.some(({ value }) => at < value.length); at++)
    reconcile(
      arrays.flatMap(({ value }) => value.slice(at, at + 1)),
      false,
    );
  return column;
}

function compareRanked(a, b) {
  if (RANKS[a.kind] !== RANKS[b.kind]) return RANKS[a.kind] - RANKS[b.kind];
  if (a.order) return a.order(a.value, b.value);
  if (b.order) return -b.order(b.value, a.value);
  if (a.kind !== 'array') return a.value < b.value ? -1 : a.value > b.value ? 1 : 0;
  for (let i = 0; i < a.value.length && i < b.value.length; i++) {
    const order = compareRanked(a.value[i], b.value[i]);
    if (order !== 0) return order;
  }
  return a.value.length - b.value.length;
}

/** What a comparator of the user's means by its answer. */
const verdictOf = (using) => (a, b) => {
  const answer = using(a, b);
  if (answer instanceof Promise) throw new TypeError('a promise from a comparator');
  if (answer === false) return using(b, a) === true ? -1 : 0;
  if (Number.isNaN(answer) && a !== b && !isObject(a) && !isObject(b)) throw new TypeError('NaN from a comparator');
  return Number(answer) || 0;
};

/** A function that compares two places of a column of keys. Missing keys are last in both directions. */
function columnOrder(keys, { descending, using, breaksTies }) {
  const missing = keys.map(isMissing);
  const values = using
    ? keys
    : reconcile(
        keys.map((key) => classified(key)),
        !breaksTies,
      );
  const compare = using ? verdictOf(using) : compareRanked;
  return (i, j) =>
    missing[i] || missing[j] ? missing[i] - missing[j] : compare(values[i], values[j]) * (descending ? -1 : 1);
}

/** The items in a stable order, by the first of `orders` that tells two places apart. */
const sortedBy = (items, orders) =>
  items
    .map((_, place) => place)
    .sort((i, j) => orders.reduce((sign, order) => sign || order(i, j), 0))
    .map((place) => items[place]);

module.exports = { columnOrder, sortedBy };
