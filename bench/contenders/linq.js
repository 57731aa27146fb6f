import Enumerable from 'linq';

const bulk = (orders) => Enumerable.from(orders).where((o) => o.quantity > 10);

const joined = (orders, customers, select) =>
  Enumerable.from(orders).join(
    customers,
    (o) => o.customerId,
    (c) => c.id,
    select,
  );

export const filterMap = ({ orders }) =>
  bulk(orders)
    .select((o) => ({ id: o.id, net: o.price * o.quantity }))
    .toArray();

export function iterate({ orders }) {
  let total = 0;
  for (const net of bulk(orders).select((o) => o.price * o.quantity)) total += net;
  return total;
}

export const topThree = ({ orders, customers }) =>
  joined(orders, customers, (o, c) => ({ o, c }))
    .where(({ c }) => c.country === 'US')
    .select(({ o, c }) => ({ name: c.name, net: o.price * o.quantity }))
    .orderByDescending((row) => row.net)
    .take(3)
    .toArray();

export const join = ({ orders, customers }) =>
  joined(orders, customers, (o, c) => ({ id: o.id, name: c.name })).toArray();

export const groupSum = ({ orders }) =>
  Enumerable.from(orders)
    .groupBy(
      (o) => o.sku,
      (o) => o.price,
      (sku, prices) => ({ sku, revenue: prices.sum() }),
    )
    .toArray();

export const groupByPair = ({ orders }) =>
  Enumerable.from(orders)
    .groupBy(
      (o) => o,
      (o) => o.price,
      ({ region, sku }, prices) => ({ region, sku, revenue: prices.sum() }),
      (o) => `${o.region}|${o.sku}`,
    )
    .toArray();

const ordered = (players, keyOf) => Enumerable.from(players).orderBy(keyOf);

export const sortByInteger = ({ players }) => ordered(players, (p) => p.points).toArray();
export const sortByFloat = ({ players }) => ordered(players, (p) => p.rating).toArray();
export const sortByDate = ({ players }) => ordered(players, (p) => p.joined.getTime()).toArray();
export const sortByTwo = ({ players }) =>
  ordered(players, (p) => p.team)
    .thenBy((p) => p.points)
    .toArray();
