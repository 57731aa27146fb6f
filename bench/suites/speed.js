import { arrays, busy, libraries, loop, macro } from '../contenders/index.js';
import { measureInRounds } from '../harness/rounds.js';
import { barChart } from '../report/chart.js';
import { duration, figure, table } from '../report/format.js';
import { fastestLibrary, leadOver } from '../report/leads.js';
import { cellOf, targetReport } from '../report/targets.js';

// Rivals and busy processes are slow to start, and more of them would double the length of a run.
export const measure = (options) => measureInRounds(options, ({ isRival, preludes }) => !isRival && !preludes);

const COLUMNS = [macro, busy, arrays, ...libraries];

/** The loop's time, and every other time as a multiple of it. */
const sectionTable = (section, results) =>
  table(
    [section, loop.title, ...COLUMNS.map(({ title }) => title)],
    results.map((result) => [
      result.workload.title,
      duration(result.ms.loop),
      ...COLUMNS.map(({ id }) => cellOf(result, id, (ms) => figure(ms / result.ms.loop))),
    ]),
  );

function headline(results) {
  const lead = leadOver(results, fastestLibrary);
  return (
    lead &&
    `On ${lead.wins} of ${lead.count} query workloads, the macro is faster than every library. By geometric mean it is ` +
      `**${figure(lead.ratio)} times** as fast as the fastest library on each.`
  );
}

export function report(results, { showsTargets }) {
  const sections = [...new Set(results.map(({ workload }) => workload.section))];
  const resultsIn = (section) => results.filter(({ workload }) => workload.section === section);
  return [
    !showsTargets && headline(results),
    ...sections.map((section) => sectionTable(section, resultsIn(section))),
    ...(showsTargets ? targetReport(results) : []),
  ];
}

export function chart(results) {
  const bar = (label, series, rival) => {
    const lead = leadOver(results, () => rival);
    return lead ? { label, series, value: lead.ratio, note: `${lead.count} workloads` } : [];
  };
  const bars = [
    bar('Macro in a busy process', 'ours', busy),
    bar('Hand-written loop', 'plain', loop),
    bar(arrays.title, 'plain', arrays),
    ...libraries.map((library) => bar(library.title, 'library', library)),
  ].flat();
  return barChart("Time for a query, as a multiple of the macro's (geometric mean; shorter is faster)", [
    { label: macro.title, series: 'ours', value: 1 },
    ...bars.sort((a, b) => a.value - b.value),
  ]);
}
