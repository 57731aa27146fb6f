import { busy, macro, OTHER } from '../contenders/index.js';
import { duration, FAILS, figure, table, verdict } from './format.js';
import { fastestLibrary, leadOver } from './leads.js';

const LEAD_TARGET = 3;

/** What a cell shows: `show` of its time, a mark if it failed, and nothing if it did not run. */
export const cellOf = ({ ms, failures }, id, show) =>
  failures.some(({ contender }) => contender === id) ? FAILS : ms[id] && show(ms[id]);

function rowOf(result) {
  const { workload, ms, rounds } = result;
  const { id, target, baseline = 'loop' } = workload;
  const judged = (time) => verdict(time / ms[baseline], target);
  const library = fastestLibrary(ms);
  return [
    id,
    cellOf(result, baseline, duration),
    figure(target) + (baseline === 'loop' ? '' : ` of ${baseline}`),
    cellOf(result, macro.id, judged),
    ms.macro && rounds.map((round) => figure(round.macro / round[baseline])).join(' '),
    cellOf(result, busy.id, judged),
    cellOf(result, OTHER, (time) => figure(time / ms[baseline])),
    ms.macro && ms[OTHER] && figure(ms.macro / ms[OTHER]),
    ms.macro && library && `${verdict(ms.macro / ms[library.id], 1)} ${library.title}`,
  ];
}

/** The macro against its targets. This is for the terminal, and not for the page. */
export function targetReport(results) {
  const leads = [macro, busy].flatMap(({ id, title }) => {
    const lead = leadOver(results, fastestLibrary, id);
    return lead
      ? `${title}: ${figure(lead.ratio)} times as fast as the fastest library on each of ${lead.count} query workloads (geometric mean; the target is ${LEAD_TARGET}).`
      : [];
  });
  const headings = [
    'Workload',
    'Loop',
    'Target',
    'Macro ÷ loop',
    'Each round',
    'Busy ÷ loop',
    'Other ÷ loop',
    'Macro ÷ other',
    'Macro ÷ fastest library',
  ];
  return [table(headings, results.map(rowOf)), leads.join('\n')];
}
