import alasql from 'alasql';

/** A statement, compiled once, whose `?` tables are the named arrays. */
function statement(sql, ...tables) {
  const compiled = alasql.compile(sql);
  return (data) => compiled(tables.map((name) => data[name]));
}

export const filterMap = statement('SELECT id, price * quantity AS net FROM ? WHERE quantity > 10', 'orders');

const bulkValues = statement('SELECT price * quantity AS net FROM ? WHERE quantity > 10', 'orders');

export function iterate(data) {
  let total = 0;
  for (const { net } of bulkValues(data)) total += net;
  return total;
}

export const topThree = statement(
  `SELECT c.name, o.price * o.quantity AS net FROM ? AS o JOIN ? AS c ON o.customerId = c.id
   WHERE c.country = 'US' ORDER BY net DESC LIMIT 3`,
  'orders',
  'customers',
);

export const join = statement(
  'SELECT o.id, c.name FROM ? AS o JOIN ? AS c ON o.customerId = c.id',
  'orders',
  'customers',
);

export const groupSum = statement('SELECT sku, SUM(price) AS revenue FROM ? GROUP BY sku', 'orders');
export const groupByPair = statement('SELECT region, sku, SUM(price) AS revenue FROM ? GROUP BY region, sku', 'orders');

const sortBy = (keys) => statement(`SELECT id, team, points, rating, joined FROM ? ORDER BY ${keys}`, 'players');

export const sortByInteger = sortBy('points');
export const sortByFloat = sortBy('rating');
export const sortByDate = sortBy('joined');
export const sortByTwo = sortBy('team, points');
