// Aggregates and statistics, each of an array of all the values.
const { equalityKey, isDecimal, isMissing, isNullish, sameKey } = require('./keys');
const { columnOrder, sortedBy } = require('./order');

const allOf = (type, values) => values.every((value) => typeof value === type);
const plus = (a, b) => (isDecimal(a) ? a.plus(b) : isDecimal(b) ? b.plus(a) : a + b);

function sum(values) {
  const present = values.filter((value) => !isNullish(value));
  if (present.every((value) => typeof value === 'number' || isDecimal(value))) return present.reduce(plus, 0);
  if (allOf('bigint', present)) return present.reduce(plus);
  throw new TypeError('not numbers');
}

function average(values) {
  const total = sum(values);
  const count = values.filter((value) => !isNullish(value)).length;
  if (count === 0) return undefined;
  return isDecimal(total) ? total.div(count) : Number(total) / count;
}

/** The item with the least key, or the greatest. Of items that tie, the first wins. */
function best(items, keys, descending) {
  const [place] = sortedBy([...keys.keys()], [columnOrder(keys, { descending })]);
  return isMissing(keys[place]) ? undefined : items[place];
}

/** A function that tells whether a key is new to it. */
function novelty() {
  const seen = [];
  return (value) => {
    const key = equalityKey(value);
    return !seen.some((other) => sameKey(key, other)) && seen.push(key) > 0;
  };
}

const countDistinct = (values) => values.filter((value) => !isMissing(value)).filter(novelty()).length;

function sample(values) {
  const present = values.filter((value) => !isMissing(value));
  if (!allOf('number', present)) throw new TypeError('not numbers');
  return present;
}

function quantile(values, p) {
  const sorted = sample(values).sort((a, b) => (a < b ? -1 : a > b ? 1 : 0));
  const position = p * (sorted.length - 1);
  const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return low === high ? low : low * (1 - (position % 1)) + high * (position % 1);
}

function variance(values) {
  const numbers = sample(values);
  if (numbers.length < 2) return undefined;
  const mean = average(numbers);
  return sum(numbers.map((value) => (value - mean) ** 2)) / (numbers.length - 1);
}

module.exports = { average, best, countDistinct, novelty, quantile, sum, variance };
