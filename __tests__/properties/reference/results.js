// What a query gives. Every method is written in terms of for…of, or of an array of all the rows.
const { equalityKey, isCyclic, isMissing, isNullish, sameKey } = require('./keys');
const { average, best, countDistinct, novelty, quantile, sum, variance } = require('./totals');

// Looking up a global is slow in Jest's sandbox.
const { Array, Math, Number, Symbol } = globalThis;

function toCount(value) {
  const count = Math.trunc(+value);
  if (!(count >= 0)) throw new RangeError('bad count');
  return count;
}

function wholeNumber(value, least) {
  if (!Number.isInteger(value) || value < least) throw new RangeError('bad size');
  return value;
}

function refuseFunction(argument) {
  if (typeof argument === 'function') throw new TypeError('this method takes no function');
}

const itself = (row) => row;
const selected = (rows, selector = itself) => Array.from(rows, (row) => selector(row));

function* take(rows, count) {
  if (count === 0) return;
  let taken = 0;
  for (const row of rows) {
    yield row;
    if (++taken === count) return;
  }
}

function* flatMap(rows, expand) {
  let index = 0;
  for (const row of rows) for (const item of expand(row, index++)) yield item;
}

function* takeWhile(rows, predicate) {
  let index = 0;
  for (const row of rows) {
    if (!predicate(row, index++)) return;
    yield row;
  }
}

function* dropWhile(rows, predicate) {
  let index = 0;
  let isDropping = true;
  for (const row of rows) if (!(isDropping &&= predicate(row, index++))) yield row;
}

function* chunk(rows, size) {
  let gathered = [];
  for (const row of rows) {
    if (gathered.push(row) < size) continue;
    yield gathered;
    gathered = [];
  }
  if (gathered.length > 0) yield gathered;
}

function* zip(rows, other) {
  const items = flatMap(other, (item) => [item]);
  try {
    for (const row of rows) {
      const { done, value } = items.next();
      if (done) return;
      yield [row, value];
    }
  } finally {
    items.return();
  }
}

/** The distinct rows that are in `other`, or those that are not. */
function* sift(rows, other, isWanted) {
  const keys = selected(other, equalityKey);
  for (const row of rows.distinct()) if (keys.some((key) => sameKey(key, row)) === isWanted) yield row;
}

/** The methods of queries, groups and windows. */
class Rows {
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
    return this.filter((_, index) => index >= count);
  }
  skip(value) {
    return this.drop(value);
  }
  takeWhile(predicate) {
    return new Query(() => takeWhile(this, predicate));
  }
  dropWhile(predicate) {
    return new Query(() => dropWhile(this, predicate));
  }
  distinct(selector = itself) {
    return new Query(() => {
      const isNew = novelty();
      return flatMap(this, (row) => (isNew(selector(row)) ? [row] : []));
    });
  }
  chunk(size) {
    wholeNumber(size, 1);
    return new Query(() => chunk(this, size));
  }
  zip(other) {
    return new Query(() => zip(this, other));
  }
  concat(other) {
    return new Query(() => flatMap([this, other], itself));
  }
  union(other) {
    return this.concat(other).distinct();
  }
  intersect(other) {
    return new Query(() => sift(this, other, true));
  }
  except(other) {
    return new Query(() => sift(this, other, false));
  }

  toArray(argument) {
    refuseFunction(argument);
    return [...this];
  }
  collect(argument) {
    return this.toArray(argument);
  }
  toSet(selector) {
    return new Set(selected(this, selector));
  }
  toMap(key, value = itself) {
    const entryOf = (row) => {
      if (key) return [key(row), value(row)];
      if (row instanceof Group) return [row.key, row.items];
      if (!Array.isArray(row)) throw new TypeError('not [key, value]');
      return [row[0], row[1]];
    };
    return new Map(this.map(entryOf));
  }
  forEach(visit) {
    this.map(visit).toArray();
  }
  reduce(combine, ...total) {
    this.forEach((row, index) => (total = total.length === 0 ? [row] : [combine(total[0], row, index)]));
    if (total.length === 0) throw new TypeError('nothing to reduce');
    return total[0];
  }
  first(predicate = () => true) {
    return this.find(predicate);
  }
  last(predicate = () => true) {
    return this.filter(predicate).toArray().at(-1);
  }
  find(predicate) {
    return this.filter(predicate).take(1).toArray()[0];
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

  count(predicate = () => true) {
    return selected(this, predicate).filter(Boolean).length;
  }
  sum(selector) {
    return sum(selected(this, selector));
  }
  average(selector) {
    return average(selected(this, selector));
  }
  min(selector) {
    const values = selected(this, selector);
    return best(values, values, false);
  }
  max(selector) {
    const values = selected(this, selector);
    return best(values, values, true);
  }
  minBy(selector) {
    return this.#bestBy(selector, false);
  }
  maxBy(selector) {
    return this.#bestBy(selector, true);
  }
  #bestBy(selector, descending) {
    const rows = [];
    const keys = selected(this, (row) => (rows.push(row), selector(row)));
    return best(rows, keys, descending);
  }
  countDistinct(selector) {
    return countDistinct(selected(this, selector));
  }
  quantile(p, selector) {
    if (!(p >= 0 && p <= 1)) throw new RangeError('bad p');
    return quantile(selected(this, selector), p);
  }
  median(selector) {
    return this.quantile(0.5, selector);
  }
  variance(selector) {
    return variance(selected(this, selector));
  }
  stddev(selector) {
    const squared = this.variance(selector);
    return squared && Math.sqrt(squared);
  }
}

class Query extends Rows {
  /** `run` makes a generator of the rows. */
  constructor(run) {
    super();
    this[Symbol.iterator] = run;
    this[Symbol.asyncIterator] = run;
  }
  toJSON() {
    return [...this];
  }
}

class Group extends Rows {
  constructor(key, items) {
    super();
    this.key = key;
    this.items = items;
  }
  [Symbol.iterator]() {
    return this.items.values();
  }
}

/** A row's view of its partition. Every answer is worked out afresh. */
class Window extends Group {
  #referee;

  constructor(referee, { key, items }, index) {
    super(key, items);
    this.index = index;
    this.#referee = referee;
  }
  [Symbol.iterator]() {
    this.#referee.step(20 * this.items.length);
    return this.items.values();
  }
  lag(rows = 1) {
    return this.items[this.index - wholeNumber(rows, 0)];
  }
  lead(rows = 1) {
    return this.items[this.index + wholeNumber(rows, 0)];
  }
  /** The places up to this row's at which a run of ties starts. */
  #starts(selector) {
    const values = selected(this.soFar(), selector);
    // Nothing says whether a value that need not be read is checked.
    if (values.some((value) => isCyclic(value))) this.#referee.allowError();
    const tie = (a, b) => (isMissing(a) || isMissing(b) ? isMissing(a) && isMissing(b) : sameKey(a, b));
    return [...values.keys()].filter((place) => place === 0 || !tie(values[place - 1], values[place]));
  }
  rank(selector) {
    return this.#starts(selector).at(-1) + 1;
  }
  denseRank(selector) {
    return this.#starts(selector).length;
  }
  ntile(buckets) {
    wholeNumber(buckets, 1);
    this.#referee.step(20 * this.items.length);
    // Dealing the rows out like cards gives the first buckets the extra ones.
    return this.items.map((_, place) => (place % buckets) + 1).sort((a, b) => a - b)[this.index];
  }
  soFar() {
    return this.frame(Infinity);
  }
  frame(before, after = 0) {
    for (const reach of [before, after]) if (reach !== Infinity) wholeNumber(reach, 0);
    const isNear = (_, place) => place >= this.index - before && place <= this.index + after;
    this.#referee.step(20 * this.items.length);
    return new Group(this.key, this.items.filter(isNear));
  }
}

function range(start, end, step = 1) {
  if (step === 0) throw new RangeError('a step of 0');
  return new Query(function* () {
    for (let n = 0; step > 0 ? start + n * step < end : start + n * step > end; n++) yield start + n * step;
  });
}

module.exports = { Group, Query, range, Window };
