import { loop, macro } from '../contenders/index.js';
import { withCells } from '../harness/cell.js';
import { race } from '../harness/race.js';
import { median } from '../harness/statistics.js';
import { bytes, FAILS, figure, table } from '../report/format.js';
import { isQuery, resized } from '../workloads/index.js';

const SAMPLES = 3;

const ORDERS = {
  sorted: { order: 'sorted' },
  reversed: { order: 'reversed' },
  'all equal': { order: 'equal' },
};
const IDS = { 'sparse ids': { ids: 'sparse' }, 'huge ids': { ids: 'huge' } };
const GROUPS = { 'as many keys as rows': { skus: 1e6 } };
const ONE_PARTITION = { 'one partition': { skus: 1 } };

/** Inputs that defeat a careless heap, hash, sort or window, by workload. */
const AWKWARD = {
  'top-large': ORDERS,
  'join-int': { ...IDS, 'all equal': ORDERS['all equal'] },
  'group-one': GROUPS,
  'group-two': GROUPS,
  'sort-int': ORDERS,
  'sort-float': ORDERS,
  'sort-string': ORDERS,
  'stored-top': { sorted: ORDERS.sorted },
  'join-from': IDS,
  'subquery-sum': { 'all equal': ORDERS['all equal'] },
  'window-rank': { 'all equal': ORDERS['all equal'] },
  'window-total': ONE_PARTITION,
  'window-average': ONE_PARTITION,
};

/** The workload at its own size and at ten times that, then its awkward inputs, which end at its own size to keep the run short. */
const casesOf = (workload) => [
  { title: workload.title, sizes: [workload, resized(workload, 10)] },
  ...Object.entries(AWKWARD[workload.id] ?? {}).map(([name, input]) => {
    const awkward = { ...workload, input: { ...workload.input, ...input } };
    return { title: `↳ ${name}`, sizes: [resized(awkward, 0.1), awkward] };
  }),
];

const measureSize = (workload, clock) =>
  withCells(workload, [loop, macro], async ({ ready, failures }) => {
    if (failures.length > 0) return { failures };
    const times = await race(ready, { samples: SAMPLES, clock });
    const peak = await ready[1].ask('peakBytes');
    return { rows: workload.input.rows, ms: median(times.macro), loopMs: median(times.loop), peak, failures };
  });

export async function measure({ workloads, clock, progress }) {
  const results = [];
  for (const { title, sizes } of workloads.filter(isQuery).flatMap(casesOf)) {
    progress(title);
    const small = await measureSize(sizes[0], clock);
    const large = small.failures.length > 0 ? small : await measureSize(sizes[1], clock);
    results.push({ title, small, large, failures: large.failures });
  }
  return results;
}

export const report = (results) => [
  table(
    ['Workload', 'From rows', 'Growth in time', "The loop's growth", 'Peak memory', 'At 10× the rows'],
    results.map(({ title, small, large, failures }) =>
      failures.length > 0
        ? [title, FAILS]
        : [
            title,
            small.rows.toLocaleString('en'),
            `${figure(large.ms / small.ms)}×`,
            `${figure(large.loopMs / small.loopMs)}×`,
            bytes(small.peak),
            bytes(large.peak),
          ],
    ),
  ),
];
