import { collate, desc, from, op, rolling } from 'arquero';
import { promiseOf } from '../workloads/sources.js';

/** Arquero works on columns, and its users convert their rows once. */
export const prepare = (data) => Object.fromEntries(Object.entries(data).map(([name, rows]) => [name, from(rows)]));

const bulk = (orders) => orders.filter((d) => d.quantity > 10);

export const filterMap = ({ orders }) =>
  bulk(orders)
    .derive({ net: (d) => d.price * d.quantity })
    .objects({ columns: ['id', 'net'] });

export function iterate({ orders }) {
  let total = 0;
  for (const net of bulk(orders)
    .derive({ net: (d) => d.price * d.quantity })
    .values('net'))
    total += net;
  return total;
}

export const topThree = ({ orders, customers }) =>
  orders
    .join(
      customers,
      ['customerId', 'id'],
      [
        ['price', 'quantity'],
        ['name', 'country'],
      ],
    )
    .filter((d) => d.country === 'US')
    .derive({ net: (d) => d.price * d.quantity })
    .orderby(desc('net'))
    .objects({ columns: ['name', 'net'], limit: 3 });

export const join = ({ orders, customers }) =>
  orders.join(customers, ['customerId', 'id'], [['id'], ['name']]).objects();

export const groupSum = ({ orders }) =>
  orders
    .groupby('sku')
    .rollup({ revenue: op.sum('price') })
    .objects();

export const groupByPair = ({ orders }) =>
  orders
    .groupby('region', 'sku')
    .rollup({ revenue: op.sum('price') })
    .objects();

export const sortByInteger = ({ players }) => players.orderby('points').objects();
export const sortByFloat = ({ players }) => players.orderby('rating').objects();
export const sortByDate = ({ players }) => players.orderby('joined').objects();
export const sortByTwo = ({ players }) => players.orderby('team', 'points').objects();
export const sortByName = ({ people }) => people.orderby('name').objects();

const collated = collate('name', new Intl.Collator('en').compare);
export const sortByCollator = ({ people }) => people.orderby(collated).objects();

export { filterMap as storedArray, join as joinByWhere };

export const storedChain = ({ orders }) =>
  bulk(orders)
    .derive({ net: (d) => d.price * d.quantity })
    .filter((d) => d.net > 50000)
    .array('id');

export const storedTopTen = ({ orders }) => orders.orderby(desc('price')).objects({ limit: 10 });

export const joinThenFilter = ({ orders, customers }) =>
  join({ orders: orders.filter((d) => d.price > 9800), customers: customers.filter((d) => d.tier === 0) });

const revenueByCustomer = (orders) => orders.groupby('customerId').rollup({ revenue: op.sum('price') });

export const spendOfEach = ({ orders, customers }) =>
  customers
    .lookup(revenueByCustomer(orders), ['id', 'customerId'], 'revenue')
    .impute({ revenue: () => 0 })
    .array('revenue');

export const groupByInteger = ({ orders }) => revenueByCustomer(orders).objects();

export const distinctStrings = ({ orders }) => orders.dedupe('sku').array('sku');

export const bestTwoOfEach = ({ orders }) =>
  orders
    .groupby('sku')
    .orderby(desc('price'))
    .slice(0, 2)
    .rollup({ best: op.array_agg('id') })
    .objects();

export const rank = ({ players }) =>
  players
    .groupby('team')
    .orderby(desc('points'))
    .derive({ rank: op.rank() })
    .objects({ columns: ['id', 'rank'] });

export const runningTotal = ({ orders }) =>
  orders
    .groupby('sku')
    .derive({ total: rolling(op.sum('price')) })
    .objects({ columns: ['id', 'total'] });

export const movingAverage = ({ orders }) =>
  orders
    .groupby('sku')
    .derive({ average: rolling(op.mean('quantity'), [-6, 0]) })
    .objects({ columns: ['id', 'average'] });

export const sumOfPromise = async ({ orders }) =>
  bulk(await promiseOf(orders))
    .rollup({ total: op.sum('price') })
    .get('total');
