import oql from 'oql.macro';
import { tables, useDuckDb } from '../database';

const { airports, cars, flights, movies, penguins, routes } = tables;
const agrees = useDuckDb();

agrees(
  'the quantiles of the delays at each airport',
  () => oql`
    from f in flights
    group f.delay by f.origin into g
    select [g.key, g.quantile(0), g.quantile(0.25), g.median(), g.quantile(0.99), g.quantile(1)]`,
  `select origin, min(delay), quantile_cont(delay, 0.25), median(delay), quantile_cont(delay, 0.99), max(delay)
   from flights group by all order by min(rowid)`,
);

agrees(
  'the spread of the takings of each distributor, which needs two films',
  () => oql`
    from m in movies
    group m by m.Distributor into g
    select [g.key, g.variance((m) => m['US Gross']), g.stddev((m) => m['IMDB Rating']), g.median((m) => m['US DVD Sales'])]`,
  `select Distributor, var_samp("US Gross"), stddev_samp("IMDB Rating"), median("US DVD Sales")
   from movies group by all order by min(rowid)`,
);

agrees(
  'the most and least frugal car of each year, the first of equals (minBy and maxBy)',
  () => oql`
    from c in cars
    group c by c.Year into g
    select [g.maxBy((c) => c.Miles_per_Gallon).Name, g.minBy((c) => c.Miles_per_Gallon).Name, g.last().Name]`,
  `select first(Name order by Miles_per_Gallon desc nulls last, rowid),
     first(Name order by Miles_per_Gallon nulls last, rowid), last(Name order by rowid)
   from cars group by Year order by min(rowid)`,
);

agrees(
  'statistics of a whole query, without its nulls',
  async () => {
    const masses = oql`from p in penguins select p['Body Mass (g)']`;
    const streamed = oql.async`from p in Promise.resolve(penguins) select p`;
    const flipper = (p) => p['Flipper Length (mm)'];
    return [
      [masses.countDistinct(), masses.median(), masses.variance()],
      [await streamed.countDistinct(flipper), await streamed.median(flipper), await streamed.variance(flipper)],
    ];
  },
  `select count(distinct x), median(x), var_samp(x)
   from (select 1 part, "Body Mass (g)" x from penguins union all select 2, "Flipper Length (mm)" from penguins)
   group by part order by part`,
);

agrees(
  'the routes of each airport in Alaska (statistics of the matches of a join)',
  () => oql`
    from a in airports
    where a.state === 'AK'
    join r in routes on r.origin === a.iata into out
    select [a.iata, out.count(), out.median((r) => r.count), out.stddev((r) => r.count)]`,
  `select a.iata, count(r.origin), median(r.count), stddev_samp(r.count)
   from airports a left join routes r on r.origin = a.iata where a.state = 'AK' group by all order by min(a.rowid)`,
);

agrees(
  'the routes that carry over a third of the flights from their airport (a correlated subquery)',
  () =>
    oql`
    from r in routes
    where r.count > (from other in routes where other.origin === r.origin select other.count).sum() / 3
    select [r.origin, r.destination]`.toArray(),
  `select origin, destination from routes r
   where count > (select sum(count) from routes other where other.origin = r.origin) / 3 order by rowid`,
);
