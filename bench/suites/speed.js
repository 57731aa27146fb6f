import { arrays, busy, libraries, loop, macro } from '../contenders/index.js';
import { barChart } from '../report/chart.js';
import { duration, figure, table } from '../report/format.js';
import { fastestLibrary, leadOver } from '../report/leads.js';
import { cellOf, targetReport } from '../report/targets.js';

export { measure } from '../harness/rounds.js';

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

export function report(results, { showsTargets }) {
  const sections = [...new Set(results.map(({ workload }) => workload.section))];
  const resultsIn = (section) => results.filter(({ workload }) => workload.section === section);
  return [
    ...sections.map((section) => sectionTable(section, resultsIn(section))),
    ...(showsTargets ? targetReport(results) : []),
  ];
}

export function chart(results) {
  const bar = (label, series, rivalOf) => {
    const lead = leadOver(results, rivalOf);
    return lead ? { label, series, value: lead.ratio, note: `${lead.count} workloads` } : [];
  };
  const bars = [
    bar('Macro in a busy process', 'ours', () => busy),
    bar('Hand-written loop', 'plain', () => loop),
    bar(arrays.title, 'plain', () => arrays),
    bar('The fastest library on each', 'library', fastestLibrary),
    ...libraries.map((library) => bar(library.title, 'library', () => library)),
  ].flat();
  return barChart("Time for a query, as a multiple of the macro's (geometric mean; shorter is faster)", [
    { label: macro.title, series: 'ours', value: 1 },
    ...bars.sort((a, b) => a.value - b.value),
  ]);
}
