import oql from 'oql.macro';

export const busiestAirports = (flights, airports) =>
  oql`
    from f in flights
    group f by f.origin into g
    join a in airports on a.iata === g.key
    orderby g.count() desc, a.iata
    select { code: a.iata, airport: a.name, departures: g.count(), 'mean delay': g.average((f) => f.delay) }
  `
    .take(10)
    .toArray();

export const longestDelays = (flights, airports) =>
  oql`
    from f in flights
    join origin in airports on origin.iata === f.origin
    join destination in airports on destination.iata === f.destination
    orderby f.delay desc
    take 10
    select { date: f.date, from: origin.city, to: destination.city, minutes: f.delay }
  `.toArray();

export const leastPunctualStates = (flights, airports) =>
  oql`
    from f in flights
    join a in airports on a.iata === f.origin
    group f by a.state into g
    where g.count() >= 200
    let late = (100 * g.count((f) => f.delay >= 15)) / g.count()
    orderby late desc
    take 10
    select { state: g.key, departures: g.count(), '% late': late }
  `.toArray();
