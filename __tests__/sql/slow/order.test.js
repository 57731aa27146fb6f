import oql from 'oql.macro';
import { tables, useDuckDb } from '../database';

const { airports, cars, flights, movies, weather } = tables;
const agrees = useDuckDb();

agrees(
  'all flights by origin, then by delay downwards, ties in file order',
  () => oql`from f in flights orderby f.origin, f.delay desc select [f.origin, f.delay, f.destination]`.toArray(),
  `select origin, delay, destination from flights order by origin, delay desc, rowid`,
);

agrees(
  'films by rating downwards, the unrated last',
  () => oql`from m in movies orderby m['IMDB Rating'] desc select [m['IMDB Rating'], m['US Gross']]`,
  `select "IMDB Rating", "US Gross" from movies order by 1 desc nulls last, rowid`,
);

agrees(
  'airports from west to east',
  () => oql`from a in airports orderby a.longitude select [a.iata, a.longitude]`.toArray(),
  `select iata, longitude from airports order by longitude, rowid`,
);

agrees(
  'the third page of cars by power',
  () => oql`from c in cars orderby c.Horsepower desc, c.Name skip 40 take 20 select [c.Name, c.Horsepower]`.toArray(),
  `select Name, Horsepower from cars order by Horsepower desc nulls last, Name, rowid limit 20 offset 40`,
);

agrees(
  'the latest frosty day of each kind of weather (distinct by)',
  () => oql`
    from day in weather
    where day.temp_min < 0
    let date = new Date(day.date)
    orderby date desc
    distinct by day.weather
    select [day.weather, date]`,
  `select distinct on (weather) weather, date from weather where temp_min < 0 order by date desc`,
);

agrees(
  'the pairs of rating and source that occur, nulls included (distinct)',
  () => oql`from m in movies select [m['MPAA Rating'], m.Source] distinct`.toArray(),
  `select "MPAA Rating", Source from movies group by all order by min(rowid)`,
);

const byLength = (a, b) => a.length - b.length;

agrees(
  'the longest airport names (using)',
  () => oql`from a in airports orderby a.name desc using byLength, a.iata select [a.name]`.take(12),
  `select name from airports order by length(name) desc, iata limit 12`,
);
