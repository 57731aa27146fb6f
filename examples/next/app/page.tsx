import oql from 'oql.macro';
import { airports, flights } from '@/lib/data';
import { minutes, whole } from '@/lib/format';
import { RouteTable } from './route-table';

/** A server component: these queries run once, at build time. */
export default function Page() {
  const busiest = oql`
    from f in flights
    group f by f.origin into g
    join a in airports on a.iata === g.key
    let departures = g.count()
    orderby departures desc
    select { code: a.iata, city: a.city, departures }
  `
    .take(12)
    .toArray();

  const routes = oql`
    from f in flights
    group f by [f.origin, f.destination] into g
    where g.count() >= 10
    join a in airports on a.iata === g.key[0]
    join b in airports on b.iata === g.key[1]
    select {
      codes: a.iata + ' → ' + b.iata,
      cities: a.city + ' to ' + b.city,
      flights: g.count(),
      miles: g.items[0].distance,
      delay: g.average(f => f.delay) ?? 0,
    }
  `.toArray();

  const onTime = oql`from f in flights where f.delay < 15 select f`.count();
  const figures = [
    ['Flights', whole(flights.length)],
    ['Airports', whole(oql`from f in flights select f.origin distinct`.count())],
    ['On time', `${whole((100 * onTime) / flights.length)}%`],
    ['Average delay', minutes(oql`from f in flights select f.delay`.average() ?? 0)],
  ];

  return (
    <main>
      <header>
        <h1>Flight explorer</h1>
        <p>US domestic flights of early 2001. Every figure is a query that oql.macro compiled to a plain loop.</p>
      </header>

      <dl className="figures">
        {figures.map(([label, value]) => (
          <div key={label} className="card">
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>

      <div className="panels">
        <RouteTable routes={routes} />
        <section className="card">
          <h2>Busiest airports</h2>
          <ol className="bars">
            {busiest.map(({ code, city, departures }) => (
              <li key={code}>
                <a href={`/api/airports/${code}`}>{code}</a>
                <span className="muted">{city}</span>
                <span>{whole(departures)}</span>
                <i style={{ width: `${(100 * departures) / busiest[0].departures}%` }} />
              </li>
            ))}
          </ol>
        </section>
      </div>

      <footer>Data: US Bureau of Transportation Statistics, as sampled in vega-datasets.</footer>
    </main>
  );
}
