import { busy, contenders, loop, macro } from '../contenders/index.js';
import { race, withCells } from '../harness/cell.js';
import { geometricMean, median } from '../harness/statistics.js';
import { duration, figure, table, verdict } from '../report/format.js';
import { isQuery } from '../workloads/index.js';

const LEAD_TARGET = 3;

async function measureWorkload(workload, options) {
  const rounds = [];
  for (let round = 0; round < options.rounds; round++) {
    // One process can be lucky in its heap or its compiled code, so the cells that targets rest on get several.
    const entrants = options.contenders.filter(
      (contender) => round === 0 || contender === loop || contender.usesMacros,
    );
    rounds.push(await withCells(workload, entrants, (cells) => race(cells, options)));
  }
  const ms = Object.fromEntries(
    Object.keys(rounds[0]).map((id) => [id, median(rounds.flatMap((round) => round[id] ?? []))]),
  );
  const roundRatios = ms.macro ? rounds.map((round) => median(round.macro) / median(round.loop)) : [];
  const [library] = contenders.filter(({ id, isLibrary }) => isLibrary && ms[id]).sort((a, b) => ms[a.id] - ms[b.id]);
  return { workload, ms, roundRatios, library };
}

export async function measure(options) {
  const results = [];
  for (const workload of options.workloads) {
    options.progress(workload.id);
    results.push(await measureWorkload(workload, options));
  }
  return results;
}

function ratioTable(results) {
  const rows = results.map(({ workload: { title, target }, ms, roundRatios, library }) => {
    const ratio = ({ id }) => ms[id] && verdict(ms[id] / ms.loop, target);
    return [
      title,
      figure(target),
      ratio(macro),
      roundRatios.length > 1 && `${figure(Math.min(...roundRatios))}–${figure(Math.max(...roundRatios))}`,
      ratio(busy),
      library && ms.macro && `${figure(ms[library.id] / ms.macro)}× ${library.title}`,
    ];
  });
  return table(
    ['Workload', 'Target', 'Macro ÷ loop', 'Range of rounds', 'Busy ÷ loop', 'Speed against the fastest library'],
    rows,
  );
}

function leadSentence(results) {
  const compared = results.filter(({ workload, ms, library }) => isQuery(workload) && library && ms.macro);
  if (compared.length === 0) return undefined;
  const lead = ({ id }) => figure(geometricMean(compared.map(({ ms, library }) => ms[library.id] / ms[id])));
  return (
    `Over ${compared.length} query workloads, the macro is **${lead(macro)} times** as fast as the fastest library on each ` +
    `(geometric mean; the target is ${LEAD_TARGET}).` +
    (compared[0].ms.busy ? ` In a busy process it is ${lead(busy)} times as fast.` : '')
  );
}

const timeTable = (results) =>
  table(
    ['Time for one call', ...contenders.map(({ title }) => title)],
    results.map(({ workload, ms }) => [workload.title, ...contenders.map(({ id }) => ms[id] && duration(ms[id]))]),
  );

export const report = (results) => [ratioTable(results), leadSentence(results), timeTable(results)];
