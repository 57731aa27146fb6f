import { desc, from, op } from 'arquero';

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
