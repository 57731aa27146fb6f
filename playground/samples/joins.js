import oql from 'oql.macro';
import airports from './airports.csv';
import routes from './routes.csv';

// The busiest routes between two states, in 2008.
export default () =>
  oql`
    from r in routes
    join a in airports on a.iata === r.origin
    join b in airports on b.iata === r.destination
    where a.state !== b.state
    orderby r.count desc
    take 8
    select { from: a.city, to: b.city, flights: r.count }
  `.toArray();

// Optional: the page times this too, and compares the results.
export function withArrayMethods() {
  const byCode = new Map(airports.map((a) => [a.iata, a]));
  return routes
    .map((r) => [r, byCode.get(r.origin), byCode.get(r.destination)])
    .filter(([, a, b]) => a && b && a.state !== b.state)
    .sort(([r], [s]) => s.count - r.count)
    .slice(0, 8)
    .map(([r, a, b]) => ({ from: a.city, to: b.city, flights: r.count }));
}
