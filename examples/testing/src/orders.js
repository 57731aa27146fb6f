import oql from 'oql.macro';

export function revenueByCustomer(orders) {
  return oql`
    from o in orders
    where o.paid
    group o by o.customer into g
    select [g.key, g.sum(o => o.total)]
  `.toMap();
}
