import { loop, macro } from '../contenders/index.js';
import { race, withCells } from '../harness/cell.js';
import { median } from '../harness/statistics.js';
import { bytes, duration, figure, table } from '../report/format.js';
import { isQuery, resized } from '../workloads/index.js';

const SAMPLES = 3;

const ORDERS = {
  sorted: { order: 'sorted' },
  reversed: { order: 'reversed' },
  'all equal': { order: 'equal' },
};
const IDS = { 'sparse ids': { ids: 'sparse' }, 'huge ids': { ids: 'huge' } };
const GROUPS = { 'as many keys as rows': { skus: 1e6 } };

/** Inputs that defeat a careless heap, hash or sort, by workload. */
const AWKWARD = {
  'top-large': ORDERS,
  'join-int': { ...IDS, 'all equal': ORDERS['all equal'] },
  'group-one': GROUPS,
  'group-two': GROUPS,
  'sort-int': ORDERS,
  'sort-float': ORDERS,
  'sort-string': ORDERS,
};

/** The workload itself, then its awkward inputs, which start at a tenth of its size to keep the run short. */
const casesOf = (workload) => [
  { name: workload.id, workload },
  ...Object.entries(AWKWARD[workload.id] ?? {}).map(([name, input]) => ({
    name: `${workload.id}, ${name}`,
    workload: resized({ ...workload, input: { ...workload.input, ...input } }, 0.1),
  })),
];

const measureSize = (workload, clock) =>
  withCells(workload, [loop, macro], async (cells) => {
    const times = await race(cells, { samples: SAMPLES, clock });
    const peak = await cells[1].ask('peakBytes');
    return { rows: workload.input.rows, ms: median(times.macro), loopMs: median(times.loop), peak };
  });

export async function measure({ workloads, clock, progress }) {
  const results = [];
  for (const { name, workload } of workloads.filter(isQuery).flatMap(casesOf)) {
    progress(name);
    results.push({
      name,
      small: await measureSize(workload, clock),
      large: await measureSize(resized(workload, 10), clock),
    });
  }
  return results;
}

export const report = (results) => [
  table(
    ['Workload', 'Rows', 'Time', 'At 10× the rows', 'Growth', "The loop's growth", 'Peak memory', 'At 10× the rows'],
    results.map(({ name, small, large }) => [
      name,
      small.rows.toLocaleString('en'),
      duration(small.ms),
      duration(large.ms),
      `${figure(large.ms / small.ms)}×`,
      `${figure(large.loopMs / small.loopMs)}×`,
      bytes(small.peak),
      bytes(large.peak),
    ]),
  ),
];
