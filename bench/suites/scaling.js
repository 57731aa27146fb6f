import { loop, macro } from '../contenders/index.js';
import { withCells } from '../harness/cell.js';
import { isLong } from '../harness/race.js';
import { median } from '../harness/statistics.js';
import { bytes, FAILS, figure, table, verdict } from '../report/format.js';
import { isQuery, resized } from '../workloads/index.js';

const FACTOR = 10;
const SAMPLES = 3;

/** The most that the macro's growth may be, over linear growth or the loop's if that is more. Quadratic growth gives 10. */
const MOST_EXCESS = 4;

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
  { title: workload.title, sizes: [workload, resized(workload, FACTOR)] },
  ...Object.entries(AWKWARD[workload.id] ?? {}).map(([name, input]) => {
    const awkward = { ...workload, input: { ...workload.input, ...input } };
    return { title: `↳ ${name}`, sizes: [resized(awkward, 1 / FACTOR), awkward] };
  }),
];

/** A long call is measured by its first run alone: at millions of rows, each further run costs seconds. */
async function costOf(cell) {
  if (isLong(cell)) return cell.firstRun;
  await cell.ask('warmUp');
  const times = [];
  while (times.length < SAMPLES) times.push(await cell.ask('sample', { clock: 'cpu' }));
  return { ms: median(times), peak: cell.contender === macro && (await cell.ask('peakBytes')) };
}

/** In CPU time, so that the loop and the macro can run at once. */
const measureSize = (workload) =>
  withCells({ ...workload, watchesMemory: true }, [loop, macro], async ({ ready, failures }) => {
    if (failures.length > 0) return { failures };
    const [{ ms: loopMs }, { ms, peak }] = await Promise.all(ready.map(costOf));
    return { rows: workload.input.rows, ms, loopMs, peak, failures };
  });

export async function measure({ workloads, progress }) {
  const results = [];
  for (const { title, sizes } of workloads.filter(isQuery).flatMap(casesOf)) {
    progress(title);
    const small = await measureSize(sizes[0]);
    const large = small.failures.length > 0 ? small : await measureSize(sizes[1]);
    results.push({ title, small, large, failures: large.failures });
  }
  return results;
}

function rowOf({ title, small, large, failures }) {
  if (failures.length > 0) return [title, FAILS];
  const growth = large.ms / small.ms;
  const loopGrowth = large.loopMs / small.loopMs;
  return [
    title,
    small.rows.toLocaleString('en'),
    `${figure(growth)}×`,
    `${figure(loopGrowth)}×`,
    bytes(small.peak),
    bytes(large.peak),
    verdict(growth / Math.max(FACTOR, loopGrowth), MOST_EXCESS),
  ];
}

export const report = (results) => [
  table(
    ['Workload', 'From rows', 'Growth in time', "The loop's growth", 'Peak memory', 'At 10× the rows', 'Excess growth'],
    results.map(rowOf),
  ),
];
