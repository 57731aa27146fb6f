import { withCells } from '../harness/cell.js';
import { table } from '../report/format.js';
import { resized } from '../workloads/index.js';

/** Runs every cell once, at a hundredth of its size. Starting the cells compares their answers. */
export async function measure({ workloads, contenders, progress }) {
  const results = [];
  for (const workload of workloads) {
    progress(workload.id);
    const agreeing = await withCells(resized(workload, 0.01), contenders, (cells) =>
      cells.map((cell) => cell.contender.id),
    );
    results.push({ id: workload.id, agreeing });
  }
  return results;
}

export const report = (results) => [
  table(
    ['Workload', 'Same answer from'],
    results.map(({ id, agreeing }) => [id, agreeing.join(', ')]),
  ),
];
