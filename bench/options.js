import { parseArgs } from 'node:util';
import { contenders, loop } from './contenders/index.js';
import { clocks } from './harness/clocks.js';
import { workloads } from './workloads/index.js';

const PUBLISHED = ['speed', 'scaling', 'memory', 'size', 'build'];
const SUITES = [...PUBLISHED, 'check', 'code', 'profile'];

const idsOf = (items) => items.map(({ id }) => id).join(' ');

export const USAGE = `Usage: npm run bench -- [suite]... [options]

Suites
  speed     each workload against a loop, array methods and libraries (the default)
  scaling   time and peak memory at ten times the size, and on awkward inputs
  memory    what a query holds while it runs, and afterwards
  size      bundle sizes, minified and gzipped
  build     time to compile
  all       the five above
  check     every cell once at a small size, to compare answers; no timing
  code      what a workload's macro cell compiles to
  profile   the hottest lines of each cell; saves a .cpuprofile

Options
  -w, --workloads a,b    ids; "sort" stands for every "sort-…"
  -c, --contenders a,b   ids; the loop always runs
  -r, --rounds n         fresh processes for the loop and the macro (default 3)
  -s, --samples n        samples from each process (default 5)
      --clock wall|cpu   CPU time is steadier on a busy machine (default wall)
      --json             print the results as JSON
      --write            update docs/performance.md and its chart; takes no other option
  -h, --help

Workloads:  ${idsOf(workloads)}
Contenders: ${idsOf(contenders)}`;

function select(items, list, kind) {
  if (list === undefined) return items;
  const chosen = list.split(',').flatMap((name) => {
    const exact = items.filter(({ id }) => id === name);
    const matches = exact.length > 0 ? exact : items.filter(({ id }) => id.startsWith(`${name}-`));
    if (matches.length === 0) throw new Error(`There is no ${kind} "${name}". Choose from: ${idsOf(items)}.`);
    return matches;
  });
  return items.filter((item) => chosen.includes(item));
}

function count(text, flag) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number above 0, not "${text}".`);
  return Number(text);
}

export function readOptions(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      workloads: { type: 'string', short: 'w' },
      contenders: { type: 'string', short: 'c' },
      rounds: { type: 'string', short: 'r' },
      samples: { type: 'string', short: 's' },
      clock: { type: 'string' },
      json: { type: 'boolean' },
      write: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { rounds = '3', samples = '5', clock = 'wall' } = values;
  const suites =
    positionals.length > 0 ? positionals.flatMap((name) => (name === 'all' ? PUBLISHED : name)) : ['speed'];

  const unknown = suites.find((suite) => !SUITES.includes(suite));
  if (unknown) throw new Error(`There is no suite "${unknown}". Choose from: ${SUITES.join(' ')} all.`);
  if (!Object.hasOwn(clocks, clock)) throw new Error(`--clock is wall or cpu, not "${clock}".`);
  if (values.write && (Object.keys(values).length > 1 || suites.some((suite) => !PUBLISHED.includes(suite)))) {
    throw new Error(`--write publishes whole runs of ${PUBLISHED.join(', ')}, and takes no other option.`);
  }

  return {
    ...values,
    suites,
    workloads: select(workloads, values.workloads, 'workload'),
    contenders: [...new Set([loop, ...select(contenders, values.contenders, 'contender')])],
    rounds: count(rounds, 'rounds'),
    samples: count(samples, 'samples'),
    clock,
  };
}
