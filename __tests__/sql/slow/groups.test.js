import oql from 'oql.macro';
import { tables, useDuckDb } from '../database';

const { cars, countries, flights, matches, movies, penguins, weather } = tables;
const agrees = useDuckDb();

agrees(
  'delays by hour of the day',
  () =>
    oql`
    from f in flights
    group f by Number(f.date.slice(11, 13)) into g
    orderby g.key
    select [g.key, g.count(), g.count((f) => f.delay > 15), g.average((f) => f.delay)]`.toArray(),
  `select hour(strptime(date::varchar, '%Y/%m/%d %H:%M')) h, count(*), count(*) filter (delay > 15), avg(delay)
   from flights group by h order by h`,
);

agrees(
  'penguins by species and sex, null being a group and nulls not counting in a mean',
  () => oql`
    from p in penguins
    group p['Body Mass (g)'] by [p.Species, p.Sex] into g
    orderby g.key
    select [...g.key, g.count(), g.average(), g.min(), g.max()]`,
  `select Species, Sex, count(*), avg(mass), min(mass), max(mass) from (select *, "Body Mass (g)" mass from penguins)
   group by all order by 1, 2 nulls last`,
);

agrees(
  'genres in order of first appearance',
  () =>
    oql`
    from m in movies
    group m by m['Major Genre'] into g
    select [g.key, g.sum((m) => m['US DVD Sales']), g.average((m) => m['Running Time min'])]`.toArray(),
  `select "Major Genre", coalesce(sum("US DVD Sales"), 0), avg("Running Time min") from movies
   group by 1 order by min(rowid)`,
);

agrees(
  'the directors of eight films or more who earn most for a dollar (having)',
  () => oql`
    from m in movies
    where m.Director !== null
    group m by m.Director into films
    where films.count() >= 8
    let ratio = films.sum((m) => m['Worldwide Gross']) / films.sum((m) => m['Production Budget'])
    orderby ratio desc
    take 10
    select [films.key, ratio]`,
  `select Director, sum("Worldwide Gross") / sum("Production Budget") ratio from movies where Director is not null
   group by 1 having count(*) >= 8 order by ratio desc limit 10`,
);

agrees(
  'the three most frugal cars of each origin (top rows of each group)',
  () =>
    oql`
    from car in cars
    group car by car.Origin into g
    orderby g.key
    from best in (from c in g orderby c.Miles_per_Gallon desc take 3 select c)
    select [g.key, best.Name, best.Miles_per_Gallon]`.toArray(),
  `select Origin, Name, Miles_per_Gallon from cars
   qualify row_number() over (partition by Origin order by Miles_per_Gallon desc nulls last, rowid) <= 3
   order by Origin, Miles_per_Gallon desc, rowid`,
);

agrees(
  'a league table (flatten, then group)',
  () => oql`
    from m in matches
    where m.division === 'Serie A' && m.home_score !== null
    from [team, scored, conceded] in [[m.home_team, m.home_score, m.away_score], [m.away_team, m.away_score, m.home_score]]
    group { points: scored > conceded ? 3 : Number(scored === conceded), margin: scored - conceded } by team into g
    select { team: g.key, points: g.sum((r) => r.points), margin: g.sum((r) => r.margin) } into row
    orderby row.points desc, row.margin desc, row.team
    select [row.team, row.points, row.margin]`,
  `with played as (from matches where division = 'Serie A' and home_score is not null),
   sides as (select home_team team, home_score - away_score margin from played
             union all select away_team, away_score - home_score from played)
   select team, sum(case when margin > 0 then 3 when margin = 0 then 1 else 0 end) points, sum(margin) total
   from sides group by team order by points desc, total desc, team`,
);

agrees(
  'the wettest month of each year (groups of groups)',
  () =>
    oql`
    from day in weather
    group day.precipitation by day.date.slice(0, 7) into month
    group month.sum() by Number(month.key.slice(0, 4)) into year
    select [year.key, year.max(), year.average()]`.toArray(),
  `select y, max(rain), avg(rain)
   from (select year(date) y, month(date), sum(precipitation) rain from weather group by all) group by y order by y`,
);

agrees(
  'life expectancy weighted by population',
  () => oql`
    from c in countries
    group c by { year: c.year, cluster: c.cluster } into g
    orderby g.key.year desc
    orderby g.key.cluster
    select [g.key.year, g.key.cluster, g.sum((c) => c.life_expect * c.pop) / g.sum((c) => c.pop)]`,
  `select year, cluster, sum(life_expect * pop) / sum(pop) from countries group by all order by year desc, cluster`,
);

agrees(
  'the airports with most destinations (count distinct)',
  () =>
    oql`
    from f in flights
    group f.destination by f.origin into g
    let reach = (from d in g select d distinct).count()
    orderby reach desc, g.key
    select [g.key, reach]
    take 15`.toArray(),
  `select origin, count(distinct destination) reach from flights group by origin order by reach desc, origin limit 15`,
);

agrees(
  'the first and last day of each kind of weather (min and max of Dates)',
  () => oql`
    from day in weather
    group new Date(day.date) by day.weather into days
    orderby days.key
    select [days.key, days.min(), days.max()]`,
  `select weather, min(date), max(date) from weather group by weather order by weather`,
);
