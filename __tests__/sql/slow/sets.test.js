import oql from 'oql.macro';
import { tables, useDuckDb } from '../database';

const { flights, movies, routes, weather } = tables;
const agrees = useDuckDb();

const legs = (table) => oql`from leg in table select [leg.origin, leg.destination]`;

/** The rows of a set operation on the legs of both tables, in order of first appearance. */
const legsInOrder = (operation) => `
  with every as (select origin, destination, rowid place from flights
                 union all select origin, destination, 1000000 + rowid from routes)
  select origin, destination
  from (select origin, destination from flights ${operation} select origin, destination from routes) natural join every
  group by all order by min(place)`;

agrees('the legs flown in 2001 or in 2008 (union)', () => legs(flights).union(legs(routes)), legsInOrder('union'));

agrees(
  'the legs flown in both years (intersect)',
  () => legs(flights).intersect(legs(routes)),
  legsInOrder('intersect'),
);

agrees(
  'the legs that were given up (except, streamed)',
  () =>
    oql.async`from leg in legs(flights) select leg`.except(oql.async`from leg in legs(routes) select leg`).toArray(),
  legsInOrder('except'),
);

agrees(
  'the sources of both dramas and westerns, null among them (intersect)',
  () => {
    const sources = (genre) => oql`from m in movies where m['Major Genre'] === genre select m.Source`;
    return sources('Drama')
      .intersect(sources('Western'))
      .map((source) => [source]);
  },
  `select Source from movies d
   where "Major Genre" = 'Drama'
     and exists (from movies w where w."Major Genre" = 'Western' and w.Source is not distinct from d.Source)
   group by all order by min(rowid)`,
);

agrees(
  'the warmest day of each week beside that of the next (chunk, skip and zip)',
  () => {
    const weeks = oql`from day in weather select day.temp_max`.chunk(7).map((week) => Math.max(...week));
    return weeks.zip(weeks.skip(1));
  },
  `select max(temp_max) heat, lead(heat) over (order by rowid // 7) following_heat
   from weather group by rowid // 7 qualify following_heat is not null order by rowid // 7`,
);
