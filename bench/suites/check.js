import { canExpress, loadAll, withProcesses } from '../harness/cell.js';
import { table } from '../report/format.js';
import { resized } from '../workloads/index.js';

const MOST_ROWS = 4000;

/** Runs every cell once, at a small size, and compares the answers. Nothing is timed, so a contender needs one process. */
export const measure = ({ workloads, contenders, progress }) =>
  withProcesses(contenders, async (cells) => {
    const results = [];
    for (const workload of workloads) {
      progress(workload.id);
      const { ready, failures } = await loadAll(
        resized(workload, Math.min(1, MOST_ROWS / workload.input.rows)),
        cells.filter(({ contender }) => canExpress(contender, workload)),
      );
      const agreeing = ready.map(({ contender }) => contender.id);
      results.push({ id: workload.id, answer: ready[0].firstRun.answer, agreeing, failures });
    }
    return results;
  });

export const report = (results) => [
  table(
    ['Workload', 'Answer', 'From'],
    results.map(({ id, answer, agreeing }) => [id, answer, agreeing.join(', ')]),
  ),
];
