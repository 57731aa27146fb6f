// The lines that end in `// never` are those that a report must name, and no others.
import oql from 'oql.macro';

const customers = [{ id: 1, name: 'north' }];
const orders = [
  { id: 1, customerId: 1, total: 5 },
  { id: 2, customerId: 7, total: 9 },
];
const isDescending = true;

export const windowed = () =>
  oql`
    from o in orders
    window o.total by o.customerId into w
    let share = o.total / w.sum()
    where w.rank() > 5
    select [share, w.soFar().sum((n) => n * 2), w.length] // never
  `.toArray();

export const emptyWindow = () =>
  oql`
    from o in orders
    where o.total > 100
    window o.total // never
      by o.customerId into w // never
    select w.lag() // never
  `.toArray();

export const unmatchedOnly = () =>
  oql`
    from o in orders
    where o.total > 100
    right join c in customers
      on c.id === o.customerId
    where o !== undefined
    select c.name // never
  `.toArray();

export const fullJoin = () =>
  oql.async`
    from o in orders
    full join c in customers on c.id === o.customerId
    where o?.total > 100
    select c?.name // never
  `.toArray();

export const takenWhile = () =>
  oql`
    from o in orders
    take while o.total > 100
    skip while o.id < 2 // never
    select o.id // never
  `.toArray();

export const skippedWhile = () => [
  ...oql`
    from o in orders
    skip while o.total < 100
    take while o.id < 2 // never
    select o.id // never
  `,
];

export const eitherDirection = () =>
  oql`
    from o in orders
    where o.total > 100
    orderby o.total desc if isDescending // never
    select o.id // never
  `.toArray();

export const shortCircuitingJoins = () =>
  oql`
    from o in orders
    semi join c in customers on c.id === o.customerId
    anti join other in orders on other.id === o.id
    distinct by o.id // never
    select o // never
  `.toArray();

export const withoutRowCode = () =>
  oql`
    from o in orders
    where o.total > 100
    join c in customers on c.id === o.customerId // never
    select c // never
    distinct // never
    skip 1 // never
    take orders.length // never
  `.toArray();

export const ignoredClauses = () => [
  ...oql`
    from o in orders
    where o.total > 100
    /* istanbul ignore next */
    join c in customers on c.id === (o.customerId ?? 0)
    // istanbul ignore next
    orderby o.total, o.id
    /* v8 ignore next */
    window o.total by o.id into w
    select w.rank() // never
    /* istanbul ignore next */
    distinct
    take 1 // never
  `,
];

export const limitedByMethod = () =>
  oql`from o in orders where o.total > 100 select o`
    // Called, though no row comes.
    .take(1)
    .toArray();

export const newMethods = () =>
  oql`from o in orders where o.total > 100 select o`
    .takeWhile((o) => {
      return o.id < 2; // never
    })
    .median((o) => {
      return o.total; // never
    });
