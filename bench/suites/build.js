import { clocks } from '../harness/clocks.js';
import { expand } from '../harness/compile.js';
import { median } from '../harness/statistics.js';
import { duration, figure, table } from '../report/format.js';

const HOSTS = { 'babel-plugin-macros': 'macros', 'oql.macro/babel': 'module:oql.macro/babel' };
const SITES = [1, 50, 500];
const WARM_UP_TURNS = 2;

// Each differs from the others, so that no cache could answer for it.
const callSite = (n) => `
export const top${n} = (orders, customers, country) => oql\`
  from o in orders
  join c in customers on o.customerId === c.id
  where c.country === country && o.quantity > ${n}
  let net = o.price * o.quantity
  orderby net desc
  select { name: c.name, net }
\`.take(3).toArray();`;

const fileOf = (sites) =>
  `import oql from 'oql.macro';${Array.from({ length: sites }, (_, n) => callSite(n)).join('')}`;

/** Milliseconds for all of Babel's work on a file: parsing, expanding and printing. */
function time(sites, plugin, now) {
  const source = fileOf(sites);
  const files = Math.ceil(50 / sites);
  const start = now();
  for (let i = 0; i < files; i++) expand(source, { plugins: [plugin] });
  return (now() - start) / files;
}

export const measure = ({ samples, clock, progress }) =>
  Object.entries(HOSTS).map(([host, plugin]) => {
    progress(host);
    const turn = () => SITES.map((sites) => time(sites, plugin, clocks[clock]));
    const turns = Array.from({ length: WARM_UP_TURNS + samples }, turn).slice(WARM_UP_TURNS);
    return {
      host,
      ms: Object.fromEntries(SITES.map((sites, index) => [sites, median(turns.map((times) => times[index]))])),
    };
  });

export const report = (results) => [
  table(
    ['Through', 'A file with 1 query', 'With 50', 'With 500', '500 ÷ 50', 'Each query of the 500'],
    results.map(({ host, ms }) => [
      host,
      ...SITES.map((sites) => duration(ms[sites])),
      figure(ms[500] / ms[50]),
      duration(ms[500] / 500),
    ]),
  ),
];
