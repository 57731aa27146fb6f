import oql from 'oql.macro';
import { tables, useDuckDb } from '../database';

const { airports, cars, classes, countries, dependencies, flights, matches, movies, routes } = tables;
const agrees = useDuckDb();

agrees(
  'the longest delays, with both cities',
  () =>
    oql`
    from f in flights
    join a in airports on a.iata === f.origin
    join b in airports on f.destination === b.iata
    orderby f.delay desc
    select [a.city, b.city, f.delay]`
      .take(25)
      .toArray(),
  `select a.city, b.city, f.delay
   from flights f join airports a on a.iata = f.origin join airports b on b.iata = f.destination
   order by f.delay desc, f.rowid limit 25`,
);

agrees(
  'traffic between states',
  () => oql`
    from r in routes
    join a in airports on a.iata === r.origin && a.state !== 'NA'
    join b in airports on b.iata === r.destination && b.state !== a.state
    group r by [a.state, b.state] into g
    let total = g.sum((r) => r.count)
    orderby total desc, g.key
    select [...g.key, total]`,
  `select a.state, b.state, sum(r.count) total
   from routes r join airports a on a.iata = r.origin and a.state <> 'NA'
   join airports b on b.iata = r.destination and b.state <> a.state
   group by all order by total desc, 1, 2`,
);

agrees(
  'routes flown far more often one way than the other (two keys)',
  () =>
    oql`
    from out in routes
    join back in routes on back.origin === out.destination && out.origin === back.destination
    where out.count > back.count + 100
    select [out.origin, out.destination, out.count - back.count]`.toArray(),
  `select o.origin, o.destination, o.count - b.count
   from routes o join routes b on b.origin = o.destination and o.origin = b.destination
   where o.count > b.count + 100 order by o.rowid`,
);

agrees(
  'routes with no way back (anti join on an array key)',
  () => oql`
    from r in routes
    anti join back in routes on [back.destination, back.origin] === [r.origin, r.destination]
    select [r.origin, r.destination]`,
  `select origin, destination from routes r
   where not exists (from routes b where b.destination = r.origin and b.origin = r.destination) order by rowid`,
);

agrees(
  'airports that had a delay of over four hours (semi join)',
  () =>
    oql`
    from a in airports
    semi join f in flights on f.origin === a.iata && f.delay > 240
    select [a.iata, a.name]`.toArray(),
  `select iata, name from airports a
   where exists (from flights f where f.origin = a.iata and f.delay > 240) order by rowid`,
);

agrees(
  'the airports of Hawaii with their routes, if any (left join)',
  () => oql`
    from a in airports
    where a.state === 'HI'
    left join r in routes on r.origin === a.iata && r.count > 500
    select [a.iata, r?.destination, r?.count]`,
  `select a.iata, r.destination, r.count from airports a left join routes r on r.origin = a.iata and r.count > 500
   where a.state = 'HI' order by a.rowid, r.rowid`,
);

agrees(
  'the worst delay of each airport in Oregon (group join and subqueries)',
  () =>
    oql`
    from a in airports
    where a.state === 'OR'
    join f in flights on f.origin === a.iata into departures
    select [
      a.iata,
      departures.length,
      (from f in departures select f.delay).max(),
      (from f in departures orderby f.distance desc, f.destination select f.destination).first(),
    ]`.toArray(),
  `select a.iata, count(f.origin), max(f.delay), first(f.destination order by f.distance desc, f.destination)
   from airports a left join flights f on f.origin = a.iata where a.state = 'OR'
   group by a.iata, a.rowid order by a.rowid`,
);

agrees(
  'pairs of blockbusters by one director, where a null director matches nothing',
  () =>
    oql`
    from a in movies
    join b in movies on a.Director === b.Director && a['US Gross'] > 2e8 && b['US Gross'] > a['US Gross']
    select [a.Director, a['US Gross'], b['US Gross']]`.toArray(),
  `select a.Director, a."US Gross", b."US Gross" from movies a
   join movies b on a.Director = b.Director and a."US Gross" > 2e8 and b."US Gross" > a."US Gross"
   order by a.rowid, b.rowid`,
);

agrees(
  'imports between the packages of a library (five tables)',
  () => oql`
    from d in dependencies
    join user in classes on user.id === d.source
    join used in classes on used.id === d.target
    join p in classes on p.id === user.parent
    join q in classes on q.id === used.parent && q.id !== p.id
    group d by { user: p.name, used: q.name } into { key, items }
    orderby items.length desc, key.user, key.used
    select [key.user, key.used, items.length]`,
  `select p.name, q.name, count(*) n from dependencies d
   join classes s on s.id = d.source join classes t on t.id = d.target
   join classes p on p.id = s.parent join classes q on q.id = t.parent and q.id <> p.id
   group by all order by n desc, 1, 2`,
);

agrees(
  'the falls in life expectancy over five years (a computed key)',
  () =>
    oql`
    from now in countries
    join before in countries on before.country === now.country && before.year + 5 === now.year
    let change = now.life_expect - before.life_expect
    where change < 0
    orderby change
    select [now.country, now.year, change]`.toArray(),
  `select n.country, n.year, n.life_expect - b.life_expect as change
   from countries n join countries b on b.country = n.country and b.year + 5 = n.year
   where change < 0 order by change, n.rowid`,
);

agrees(
  'the cars that beat the mean of their year by half (a query as a join source)',
  () => oql`
    from car in cars
    join year in (from c in cars group c by c.Year into g select { date: g.key, mpg: g.average((c) => c.Miles_per_Gallon) })
      on year.date === car.Year
    where car.Miles_per_Gallon > 1.5 * year.mpg
    select [car.Name, year.mpg]`,
  `select Name, mpg from (select rowid place, *, avg(Miles_per_Gallon) over (partition by Year) mpg from cars)
   where Miles_per_Gallon > 1.5 * mpg order by place`,
);

agrees(
  'the goalless draws on the days of routs (Dates as keys)',
  () =>
    oql`
    from rout in matches
    where rout.home_score >= 8
    join m in matches on new Date(m.date) === new Date(rout.date) && m.home_score === 0 && m.away_score === 0
    select [new Date(m.date), rout.home_team, m.home_team]`.toArray(),
  `select m.date, r.home_team, m.home_team from matches r
   join matches m on m.date = r.date and m.home_score = 0 and m.away_score = 0
   where r.home_score >= 8 order by r.rowid, m.rowid`,
);

async function* stream(rows) {
  yield* rows;
}

agrees(
  'miles flown from each state, streamed',
  () =>
    oql.async`
    from f in stream(flights)
    join a in Promise.resolve(airports) on a.iata === f.origin
    group f.distance by a.state into g
    orderby g.key
    select [g.key, g.sum(), g.min(), g.max()]`.toArray(),
  `select state, sum(distance), min(distance), max(distance) from flights join airports on iata = origin
   group by state order by state`,
);
