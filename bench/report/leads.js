import { libraries } from '../contenders/index.js';
import { geometricMean } from '../harness/statistics.js';
import { isQuery } from '../workloads/index.js';

export const fastestLibrary = (ms) => libraries.filter(({ id }) => ms[id]).sort((a, b) => ms[a.id] - ms[b.id])[0];

/**
 * How many times as long as `ours` a rival takes, by geometric mean over the query workloads that both ran.
 * `rivalOf` picks the rival from a workload's times.
 */
export function leadOver(results, rivalOf, ours = 'macro') {
  const ratios = results
    .filter(({ workload }) => isQuery(workload))
    .map(({ ms }) => ms[rivalOf(ms)?.id] / ms[ours])
    .filter(Boolean);
  if (ratios.length === 0) return undefined;
  return { ratio: geometricMean(ratios), count: ratios.length, wins: ratios.filter((ratio) => ratio > 1).length };
}
