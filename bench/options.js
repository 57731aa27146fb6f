import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { contenders, fused, loop, otherCheckout } from './contenders/index.js';
import { clocks } from './harness/clocks.js';
import { NEEDS_DATA, questions } from './tpch/index.js';
import { workloads } from './workloads/index.js';

const ON_THE_PAGE = ['speed', 'tpch', 'memory', 'size', 'build'];
const SUITES = [...ON_THE_PAGE, 'scaling', 'tune', 'check', 'code', 'profile'];

const idsOf = (items) => items.map(({ id }) => id).join(' ');

export const USAGE = `Usage: npm run bench -- [suite]... [options]

Suites
  speed     each workload against a loop, array methods and libraries (the default)
  memory    what a query holds while it runs, and afterwards
  size      bundle sizes, minified and gzipped
  build     time to compile
  tpch      TPC-H's 22 questions, checked and timed against DuckDB; needs --data
  all       the five above, which docs/performance.md shows; tpch only with --data
  scaling   growth in CPU time and peak memory at ten times the size, and on awkward inputs
  tune      the macro against the loop alone, in CPU time, with each round's ratio
  check     every cell once at a small size, to compare answers; no timing
  code      what a workload's macro cell compiles to
  profile   the hottest lines of each cell; saves a .cpuprofile

Options
  -w, --workloads a,b    ids; "sort" stands for every "sort-…"
  -c, --contenders a,b   ids; the loop always runs
  -q, --questions 1,17   TPC-H questions, for tpch, code and profile
      --data folder      the TPC-H tables: name.csv or name.csv.gz, with a header row and "|"
      --against folder   another built checkout, whose macro runs beside this one's
  -r, --rounds n         fresh processes for the loop and the macro (default 3)
  -s, --samples n        the most samples from each process (default 5)
      --clock wall|cpu   CPU time is steadier on a busy machine (default wall; cpu for tune)
      --json             print the results as JSON
      --write            update docs/performance.md and its chart; takes only --data and --against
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

function builtCheckout(folder) {
  if (!['dist/runtime/index.js', 'node_modules'].every((part) => fs.existsSync(path.join(folder, part)))) {
    throw new Error(`--against takes a built checkout. Run "npm ci" in ${folder}.`);
  }
  return path.resolve(folder);
}

export function readOptions(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      workloads: { type: 'string', short: 'w' },
      contenders: { type: 'string', short: 'c' },
      questions: { type: 'string', short: 'q' },
      data: { type: 'string' },
      against: { type: 'string' },
      rounds: { type: 'string', short: 'r' },
      samples: { type: 'string', short: 's' },
      clock: { type: 'string' },
      json: { type: 'boolean' },
      write: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const all = ON_THE_PAGE.filter((suite) => suite !== 'tpch' || values.data);
  const suites = positionals.length > 0 ? positionals.flatMap((name) => (name === 'all' ? all : name)) : ['speed'];
  const defaults = suites.includes('tune') ? { contenders: 'macro', clock: 'cpu' } : { clock: 'wall' };
  const { rounds = '3', samples = '5', clock, contenders: chosen } = { ...defaults, ...values };
  const against = values.against && builtCheckout(values.against);

  const unknown = suites.find((suite) => !SUITES.includes(suite));
  if (unknown) throw new Error(`There is no suite "${unknown}". Choose from: ${SUITES.join(' ')} all.`);
  if (suites.includes('tpch') && !values.data) throw new Error(NEEDS_DATA);
  if (!Object.hasOwn(clocks, clock)) throw new Error(`--clock is wall or cpu, not "${clock}".`);
  const isWhole = Object.keys(values).every((name) => ['write', 'data', 'against'].includes(name));
  if (values.write && !(isWhole && suites.every((suite) => ON_THE_PAGE.includes(suite)))) {
    throw new Error(`--write publishes whole runs of ${ON_THE_PAGE.join(', ')}, and takes only --data and --against.`);
  }

  return {
    ...values,
    suites,
    workloads: select(workloads, values.workloads, 'workload'),
    contenders: [
      ...new Set([loop, ...select(contenders, chosen, 'contender'), fused]),
      ...(against ? [otherCheckout(against)] : []),
    ],
    questions: values.questions && select(questions, values.questions.replace(/\b(?=\d)/g, 'q'), 'question'),
    against,
    rounds: count(rounds, 'rounds'),
    samples: count(samples, 'samples'),
    clock,
  };
}
