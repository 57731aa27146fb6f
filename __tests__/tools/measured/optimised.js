// Queries that the optimiser rewrites. The lines that end in `// never` are those that the query as written never runs.
import oql from 'oql.macro';

const customers = Array.from({ length: 200 }, (_, id) => ({ id, region: id % 2 ? 'north' : 'south' }));
const orders = Array.from({ length: 200 }, (_, id) => ({ id, customerId: id, total: id }));

export const outerFiltered = () =>
  oql`
    from o in orders
    join c in customers on c.id === o.customerId
    let region = c.region
    where o.total > 1000
    select region // never
  `.toArray();

export const innerFiltered = () =>
  oql`
    from o in orders
    join c in customers on c.id === o.customerId
    where c.region === 'east' || c.region === 'west'
    where o.total > 0 // never
    select o.id // never
  `.toArray();

export const indexed = () =>
  oql`
    from o in orders
    from c in customers
    where c.id === o.total + 1000
    select c.region // never
  `.toArray();

export const correlated = () =>
  oql`
    from c in customers
    select (
      from o in orders
      where o.customerId === c.id && o.total < 0
      select o.total // never
    ).sum()
  `.toArray();

export const computedOnce = () =>
  oql`
    from o in orders
    where o.total > (
      from other in orders
      select other.total
    ).max()
    select o.total / (from other in orders select other.total).sum() // never
  `.toArray();

export const sharedTable = () =>
  oql`
    from c in customers
    select (
      from o in orders
      join other in orders on other.id === o.id
      where other.total < -c.id
      select o.id // never
    ).count()
  `.toArray();

export const runningTotal = () =>
  oql`
    from o in orders
    group o by o.customerId into g
    where g.length > 1
    select [g.key, g.sum((o) => o.total)] // never
  `.toArray();

export const runningTotalOverLines = () =>
  oql`
    from o in orders
    group o by o.customerId into g
    where g.count() > 1
    select { // never
      total: g.sum((o) => o.total), // never
    }
  `.toArray();
