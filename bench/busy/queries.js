// Queries on every path: fused, stored and async.
import oql from 'oql.macro';
import {
  cities,
  days,
  PASSES,
  payments,
  posts,
  samples,
  sensors,
  tiles,
  users,
  visits,
  words,
} from '../busy/tables.js';
import { promiseOf, streamOf } from '../workloads/sources.js';

const { compare } = new Intl.Collator('en');

/** Queries that are given back unconsumed run on the stored path. */
const queries = [
  () => oql`from u in users where u.age > 40 select u.email`.toArray(),
  () => oql`from u in users where !u.isAdmin select { who: u.uid }`,
  () => oql`from v in visits select v.ms / 1000`,
  () => oql`from w in words where w.length > 3 select w.toUpperCase()`,
  () => oql`from p in posts from tag in p.tags select tag distinct`,
  () => oql`from [x, y, height] in tiles where height > 0.5 select [y, x] skip 5`,
  () => oql`from u in users orderby u.isAdmin desc, u.age select u`.toArray(),
  () => oql`from u in users orderby u.email using compare select u.uid`,
  () => oql`from v in visits orderby v.at desc select v`.toArray(),
  () => oql`from p in payments orderby p.cents select p.ref`.toArray(),
  () => oql`from c in cities orderby c.people desc select c.city`,
  () => oql`from s in samples orderby s.version, s.celsius select s`.toArray(),
  () => oql`from p in posts orderby p.likes desc select p.slug`.take(5).toArray(),
  () => oql`from w in words orderby w take 10 select w`,
  () => oql`from s in samples orderby s.celsius select s`.first(),
  () => oql`from v in visits orderby v.at, v.ms desc select v.path`.take(20).toArray(),
  () => oql`from p in posts join u in users on p.author === u.uid select [p.slug, u.email]`.toMap(),
  () => oql`from p in posts join v in visits on v.path === p.slug into seen select seen.length`.sum(),
  () => oql`from v in visits join d in days on v.at === d.date where d.isHoliday select v.ms`.average(),
  () => oql`from p in payments left join u in users on p.payer === u.email select { ref: p.ref, age: u?.age }`,
  () =>
    oql`from c in cities join [x, y, height] in tiles on c.position.lat === x && c.position.lon === y select height`.max(),
  () => oql`from s in sensors semi join m in samples on m.sensor.serial === s.serial select s.site`.toSet(),
  () => oql`from s in sensors anti join m in samples on m.sensor === s select s`,
  () => oql`from u in users group u by u.age into g select { age: g.key, users: g.count() }`.toArray(),
  () => oql`from v in visits group v.ms by v.at into g select [g.key, g.average(), g.max()]`,
  () => oql`from p in payments group p by p.payer into g select g.sum(p => p.cents)`.toArray(),
  () => oql`from c in cities group c.city by c.position`,
  () => oql`from [x, y, height] in tiles group height by [x, y] into g orderby g.sum() desc select g.key`.toArray(),
  () => oql`from s in samples group s by [s.sensor.site, s.celsius > 0] into g select g.min(s => s.celsius)`.toArray(),
  () => oql`from p in posts distinct by p.tags select { slug: p.slug, tags: (from t in p.tags select t).count() }`,
  () => oql`from u in users select (from p in posts where p.author === u.uid select p.likes).max()`.toArray(),
  () => oql`from p in posts from v in visits where v.path === p.slug select v.ms`.toArray(),
  () => oql`from s in sensors from m in samples where m.sensor === s select m.celsius`.count(),
  () => oql`from v in visits group v by v.at into g select (from v in g orderby v.ms take 3 select v.path).toArray()`,
];

/** What other code does with a stored query that it is handed. */
const consumers = [
  (query) => [...query],
  (query) => query.toArray(),
  (query) => query.take(7).toArray(),
  (query) =>
    query
      .filter((row) => row !== null)
      .map((row) => [row])
      .toArray(),
  (query) =>
    query
      .map((row) => typeof row)
      .filter((kind) => kind !== 'string')
      .count(),
];

const asyncQueries = [
  () => oql.async`from u in streamOf(users) where u.isAdmin select u.email`.toArray(),
  () => oql.async`from v in streamOf(visits) select v.ms`.average(),
  () => oql.async`from p in promiseOf(payments) select p.cents`.sum(),
  () => oql.async`from w in promiseOf(words) where w.length > 3 select w`.count(),
  () => oql.async`from p in streamOf(posts) join u in promiseOf(users) on u.uid === p.author select u.age`.max(),
];

export default async function runQueries() {
  const answers = [];
  for (let pass = 0; pass < PASSES; pass++) {
    const consume = consumers[pass % consumers.length];
    for (const query of queries) {
      const answer = query();
      answers.push(answer?.toArray ? consume(answer) : answer);
    }
    for (const query of asyncQueries) answers.push(await query());
  }
  return answers;
}
