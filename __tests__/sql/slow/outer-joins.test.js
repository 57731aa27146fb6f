import oql from 'oql.macro';
import { tables, useDuckDb } from '../database';

const { airports, classes, dependencies, movies, routes } = tables;
const agrees = useDuckDb();

agrees(
  'busy routes to Hawaii, then the airports there that have none (right join with filters)',
  () => oql`
    from r in routes
    right join a in airports on r.count > 1000 && a.iata === r.destination
    where a.state === 'HI'
    select [r?.origin, a.iata, r?.count]`,
  `select r.origin, a.iata, r.count from routes r right join airports a on r.count > 1000 and a.iata = r.destination
   where a.state = 'HI' order by r.rowid nulls last, a.rowid`,
);

agrees(
  'each route with its way back, if that is flown more often (full join, two keys and a filter on both sides)',
  () =>
    oql`
    from out in routes
    full join back in routes on back.origin === out.destination && back.destination === out.origin
      && back.count > out.count
    select [out?.origin, out?.destination, back?.origin, back?.count]`.toArray(),
  `select o.origin, o.destination, b.origin, b.count
   from routes o full join routes b on b.origin = o.destination and b.destination = o.origin and b.count > o.count
   order by o.rowid nulls last, b.rowid`,
);

const filmsBy = (genre) => oql`
  from m in movies where m['Major Genre'] === genre
  group m by m.Director into g
  select { director: g.key, films: g.count() }`;

agrees(
  'the directors of westerns beside those of musicals, where the unknown ones do not match (full join of groups)',
  () => oql`
    from w in filmsBy('Western')
    full join m in filmsBy('Musical') on m.director === w.director
    select [w?.director ?? m?.director, w?.films, m?.films]`,
  `with films as (select "Major Genre" genre, Director, count(*) n, min(rowid) place from movies group by all)
   select coalesce(w.Director, m.Director), w.n, m.n
   from (from films where genre = 'Western') w full join (from films where genre = 'Musical') m on m.Director = w.Director
   order by w.place nulls last, m.place`,
);

agrees(
  'how many classes use each class, the unused too (a join before a right join, streamed)',
  () =>
    oql.async`
    from d in Promise.resolve(dependencies)
    join user in classes on user.id === d.source
    right join used in Promise.resolve(classes) on used.id === d.target
    group user?.parent by used.id into g
    orderby g.key
    select [g.key, g.count((parent) => parent !== undefined), g.countDistinct()]`.toArray(),
  `select used.id, count(u.parent), count(distinct u.parent)
   from dependencies d join classes u on u.id = d.source right join classes used on used.id = d.target
   group by all order by 1`,
);
