// Windows over several kinds of key and value.
import oql from 'oql.macro';
import { PASSES, payments, posts, samples, users, visits } from '../busy/tables.js';

const queries = [
  () => oql`from u in users orderby u.email window u.email by u.age into w select w.rank()`.toArray(),
  () => oql`from p in posts orderby p.likes window p into w select w.denseRank(p => p.likes)`.toArray(),
  () => oql`from v in visits window v.ms by v.at into w select [w.frame(2, 2).average(), w.lag()]`.toArray(),
  () => oql`from p in payments window p.cents by p.payer into w select w.soFar().sum()`.toArray(),
  () => oql`from s in samples window s by s.sensor.site into w select w.soFar().max(s => s.celsius)`.toArray(),
];

export default function runWindows() {
  return Array.from({ length: PASSES }, () => queries.map((query) => query()));
}
