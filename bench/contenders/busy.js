// What the rest of an application does before a "busy" cell runs: 30 queries over 10 row shapes, and pipelines over
// the Results of seven libraries. The runtime's shared helpers then have seen many shapes and kinds of key.
import * as Either from 'fp-ts/lib/Either.js';
import * as neverthrow from 'neverthrow';
import oql from 'oql.macro';
import * as oxide from 'oxide.ts';
import { pipeRes } from 'pipe.macro';
import { err, ok } from 'pipe.macro/runtime';
import * as purify from 'purify-ts/Either';
import * as trueMyth from 'true-myth/result';
import * as tsResults from 'ts-results-es';
import * as valibot from 'valibot';
import { seeded } from '../workloads/data.js';

const ROWS = 300;
const PASSES = 15;

const random = seeded(4);
const below = (limit) => Math.floor(random() * limit);
const rows = (row) => Array.from({ length: ROWS }, (_, n) => row(n));

class Sensor {
  constructor(serial) {
    this.serial = serial;
    this.site = `site ${below(12)}`;
  }
}

const users = rows((n) => ({ uid: n, email: `user${n}@example.com`, age: 18 + below(60), isAdmin: n % 9 === 0 }));
const posts = rows((n) => ({
  slug: `post-${n}`,
  author: below(ROWS),
  likes: below(500),
  tags: [`t${below(8)}`, `t${below(30)}`],
}));
const visits = rows(() => ({ at: new Date(below(40) * 864e5), path: `post-${below(ROWS)}`, ms: random() * 900 }));
const days = rows((n) => ({ date: new Date(n * 864e5), isHoliday: n % 7 === 0 }));
const payments = rows((n) => ({
  ref: BigInt(n),
  cents: BigInt(below(1e5)),
  payer: n % 5 ? `user${below(ROWS)}@example.com` : null,
}));
const cities = rows((n) => ({
  city: `City ${n}`,
  position: { lat: below(9), lon: below(9) },
  people: n % 11 ? below(1e7) : undefined,
}));
const tiles = rows((n) => [n % 9, below(9), random()]);
const sensors = rows((n) => new Sensor(n * 2 ** 33));
const samples = rows((n) => ({
  sensor: sensors[below(ROWS)],
  celsius: n % 13 ? random() * 60 - 20 : NaN,
  version: [below(3), below(9)],
}));
const words = new Set(rows(() => below(1e6).toString(36)));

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
];

const EvenNumber = valibot.pipe(valibot.number(), valibot.multipleOf(2));

/** Stages that each give a different library's Result, and refuse an odd number. */
const stages = [
  ...[
    [ok, err],
    [neverthrow.ok, neverthrow.err],
    [Either.right, Either.left],
    [trueMyth.ok, trueMyth.err],
    [tsResults.Ok, tsResults.Err],
    [oxide.Ok, oxide.Err],
    [purify.Right, purify.Left],
  ].map(
    ([succeed, fail]) =>
      (n) =>
        n % 2 ? fail('odd') : succeed(n / 2),
  ),
  (n) => valibot.safeParse(EvenNumber, n),
];

export default function runApplication() {
  const answers = [];
  for (let pass = 0; pass < PASSES; pass++) {
    for (const query of queries) {
      const answer = query();
      answers.push(answer?.[Symbol.iterator] ? [...answer] : answer);
    }
    for (const stage of stages) answers.push(rows((n) => pipeRes`n |> stage |> stage |> stage`));
  }
  return answers;
}
