// What a query gives. Every method is written in terms of for…of, or of an array of all the rows.
const { compareRanked, isMissing, isNullish, ranked } = require('./keys');

function toCount(value) {
  const count = Math.trunc(+value);
  if (!(count >= 0)) throw new RangeError('bad count');
  return count;
}

function* take(rows, count) {
  if (count === 0) return;
  let taken = 0;
  for (const row of rows) {
    yield row;
    if (++taken === count) return;
  }
}

function* drop(rows, count) {
  let seen = 0;
  for (const row of rows) if (seen++ >= count) yield row;
}

function* flatMap(rows, expand) {
  let index = 0;
  for (const row of rows) for (const item of expand(row, index++)) yield item;
}

const selected = (rows, selector = (row) => row) => Array.from(rows, (row) => selector(row));
const allOf = (type, values) => values.every((value) => typeof value === type);

/** Of values that tie, the first wins. */
function extreme(values, sign) {
  const entries = values.filter((value) => !isMissing(value)).map((value) => ({ value, rank: ranked(value) }));
  return entries.sort((a, b) => sign * compareRanked(a.rank, b.rank))[0]?.value;
}

class Aggregates {
  count(predicate = () => true) {
    return selected(this, predicate).filter(Boolean).length;
  }
  sum(selector) {
    const values = selected(this, selector).filter((value) => !isNullish(value));
    if (allOf('number', values)) return values.reduce((a, b) => a + b, 0);
    if (allOf('bigint', values)) return values.reduce((a, b) => a + b);
    throw new TypeError('not numbers');
  }
  average(selector) {
    const values = selected(this, selector).filter((value) => !isNullish(value));
    if (!allOf('number', values)) throw new TypeError('not numbers');
    return values.length === 0 ? undefined : values.reduce((a, b) => a + b, 0) / values.length;
  }
  min(selector) {
    return extreme(selected(this, selector), 1);
  }
  max(selector) {
    return extreme(selected(this, selector), -1);
  }
}

class Group extends Aggregates {
  constructor(key, items) {
    super();
    this.key = key;
    this.items = items;
  }
  [Symbol.iterator]() {
    return this.items.values();
  }
}

class Query extends Aggregates {
  /** `run` makes a generator of the rows. */
  constructor(run) {
    super();
    this[Symbol.iterator] = run;
    this[Symbol.asyncIterator] = run;
  }
  flatMap(expand) {
    return new Query(() => flatMap(this, expand));
  }
  map(project) {
    return this.flatMap((row, index) => [project(row, index)]);
  }
  filter(predicate) {
    return this.flatMap((row, index) => (predicate(row, index) ? [row] : []));
  }
  take(value) {
    const count = toCount(value);
    return new Query(() => take(this, count));
  }
  drop(value) {
    const count = toCount(value);
    return new Query(() => drop(this, count));
  }
  toArray() {
    return [...this];
  }
  collect() {
    return [...this];
  }
  toJSON() {
    return [...this];
  }
  toSet() {
    return new Set(this);
  }
  toMap() {
    return new Map(this);
  }
  forEach(visit) {
    this.map(visit).toArray();
  }
  reduce(combine, ...total) {
    this.forEach((row, index) => (total = total.length === 0 ? [row] : [combine(total[0], row, index)]));
    if (total.length === 0) throw new TypeError('nothing to reduce');
    return total[0];
  }
  first() {
    return this.take(1).toArray()[0];
  }
  find(predicate) {
    return this.filter(predicate).first();
  }
  some(predicate) {
    return this.filter(predicate).take(1).count() === 1;
  }
  every(predicate) {
    return !this.some((row, index) => !predicate(row, index));
  }
  toResult() {
    const values = [];
    for (const result of this) {
      if (!result.ok) return { ok: false, error: result.error };
      values.push(result.value);
    }
    return { ok: true, value: values };
  }
  toOption() {
    const values = [];
    return this.every((value) => !isNullish(value) && values.push(value)) ? values : undefined;
  }
}

module.exports = { Group, Query };
