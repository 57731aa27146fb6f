import oql from 'oql.macro';
import { tables, useDuckDb } from '../database';

const { cars, countries, flights, matches, movies, penguins, weather } = tables;
const agrees = useDuckDb();

agrees(
  'the rain of each year so far, and its share of the whole year (running total)',
  () => oql`
    from day in weather
    window day.precipitation by day.date.slice(0, 4) into year
    select [year.soFar().sum(), year.soFar().sum() / year.sum(), year.index, year.length]`,
  `select sum(precipitation) over so_far, sum(precipitation) over so_far / sum(precipitation) over whole,
     row_number() over so_far - 1, count(*) over whole
   from weather window whole as (partition by year(date)), so_far as (whole order by date) order by date`,
);

agrees(
  'the mean heat of the last week, the extremes around each day, and the records to come (frames)',
  () =>
    oql`
    from day in weather
    window day.temp_max into w
    select [w.frame(6).average(), w.frame(3, 3).min(), w.frame(0, Infinity).max(), w.frame(14, 14).median()]`.toArray(),
  `select avg(temp_max) over (order by date rows 6 preceding),
     min(temp_max) over (order by date rows between 3 preceding and 3 following),
     max(temp_max) over (order by date rows between current row and unbounded following),
     median(temp_max) over (order by date rows between 14 preceding and 14 following)
   from weather order by date`,
);

agrees(
  'the ranks of films within their genre, where the unrated tie at the end',
  () => oql`
    from m in movies
    orderby m['IMDB Rating'] desc
    window m['IMDB Rating'] by m['Major Genre'] into genre
    select [genre.key, m['IMDB Rating'], genre.rank(), genre.denseRank()]`,
  `select "Major Genre", "IMDB Rating", rank() over genre, dense_rank() over genre
   from movies window genre as (partition by "Major Genre" order by "IMDB Rating" desc nulls last)
   order by "IMDB Rating" desc nulls last, rowid`,
);

agrees(
  'the three heaviest home wins of each division, with ties (a rank on two values, then where)',
  () =>
    oql`
    from m in matches
    where m.home_score !== null
    orderby m.home_score - m.away_score desc, m.home_score desc
    window m by m.division into w
    let place = w.rank((x) => [x.home_score, x.away_score])
    where place <= 3
    select [m.division, m.home_team, m.away_team, place]`.toArray(),
  `select division, home_team, away_team,
     rank() over (partition by division order by home_score - away_score desc, home_score desc) place
   from matches where home_score is not null qualify place <= 3
   order by home_score - away_score desc, home_score desc, rowid`,
);

agrees(
  'the growth of each country since its last census, and its size ten years on (lag and lead)',
  () => oql`
    from c in countries
    orderby c.year
    window c by c.country into w
    select [c.country, c.year, w.lag() && c.pop / w.lag().pop, w.lead(2)?.pop, w.first().pop]`,
  `select country, year, pop / lag(pop) over w, lead(pop, 2) over w, first_value(pop) over w
   from countries window w as (partition by country order by year) order by year, rowid`,
);

agrees(
  'the delays of each seventh of the flights by distance (ntile, then group)',
  () => oql`
    from f in flights
    orderby f.distance
    window f into w
    group f by w.ntile(7) into g
    select [g.key, g.length, g.max((f) => f.distance), g.average((f) => f.delay)]`,
  `select bucket, count(*), max(distance), avg(delay)
   from (select *, ntile(7) over (order by distance, rowid) bucket from flights) group by all order by 1`,
);

agrees(
  'how far each penguin is from its species and from its island (two windows, with nulls)',
  () => oql`
    from p in penguins
    let mass = p['Body Mass (g)']
    window mass by [p.Species, p.Sex] into kin
    window mass by p.Island into island
    where mass !== null
    select [kin.count((other) => other > mass), (mass - island.average()) / island.stddev()]`,
  `with p as (select rowid id, "Body Mass (g)" mass, * from penguins)
   select (select count(*) from p o where o.Species = p.Species and o.Sex is not distinct from p.Sex and o.mass > p.mass),
     (mass - avg(mass) over island) / stddev_samp(mass) over island
   from p window island as (partition by Island) qualify mass is not null order by id`,
);

agrees(
  'the longest flights that make up a tenth of all miles, after the first hundred (take while, skip while)',
  () =>
    oql.async`
    from f in Promise.resolve(flights)
    orderby f.distance desc
    window f.distance into w
    skip while w.index < 100
    take while w.soFar().sum() <= w.sum() / 10
    select [f.origin, f.destination, w.soFar().sum()]`.toArray(),
  `select origin, destination, sum(distance) over w miles from flights window w as (order by distance desc, rowid)
   qualify row_number() over w > 100 and miles <= sum(distance) over () / 10 order by miles`,
);

for (const direction of ['asc', 'desc']) {
  agrees(
    `cars by power, in a table whose header says ${direction} (desc if)`,
    () => oql`from c in cars orderby c.Horsepower desc if direction === 'desc' select [c.Name, c.Horsepower]`,
    `select Name, Horsepower from cars order by Horsepower ${direction} nulls last, rowid`,
  );
}
