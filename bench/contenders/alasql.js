import alasql from 'alasql';
import { arrayOf, promiseOf, streamOf } from '../workloads/sources.js';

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
export const sortByName = statement('SELECT id, name FROM ? ORDER BY name', 'people');

export { filterMap as storedArray, join as joinByWhere };

export const storedChain = statement(
  'SELECT COLUMN id FROM ? WHERE quantity > 10 AND price * quantity > 50000',
  'orders',
);

export const storedTopTen = statement(
  'SELECT id, customerId, sku, region, price, quantity FROM ? ORDER BY price DESC LIMIT 10',
  'orders',
);

export const joinThenFilter = statement(
  'SELECT o.id, c.name FROM ? AS o JOIN ? AS c ON o.customerId = c.id WHERE c.tier = 0 AND o.price > 9800',
  'orders',
  'customers',
);

export const groupByInteger = statement(
  'SELECT customerId, SUM(price) AS revenue FROM ? GROUP BY customerId',
  'orders',
);

const revenueOfEach = statement(
  'SELECT COLUMN COALESCE(t.revenue, 0) FROM ? AS c LEFT JOIN ? AS t ON c.id = t.customerId',
  'customers',
  'totals',
);

export const spendOfEach = (data) => revenueOfEach({ customers: data.customers, totals: groupByInteger(data) });

export const distinctStrings = statement('SELECT COLUMN sku FROM ? GROUP BY sku', 'orders');

const bulkTotal = statement('SELECT VALUE SUM(price) FROM ? WHERE quantity > 10', 'orders');

export const sumOfPromise = async ({ orders }) => bulkTotal({ orders: await promiseOf(orders) });

export const sumOfStream = async ({ orders }) => sumOfPromise({ orders: await arrayOf(streamOf(orders)) });
