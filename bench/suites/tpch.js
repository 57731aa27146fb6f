import { OTHER } from '../contenders/index.js';
import { failureOf, withProcesses } from '../harness/cell.js';
import { clocks } from '../harness/clocks.js';
import { race } from '../harness/race.js';
import { summarise } from '../harness/rounds.js';
import { geometricMean, median } from '../harness/statistics.js';
import { duration, figure, table } from '../report/format.js';
import { cellOf } from '../report/targets.js';
import { differenceFrom, withDuckDb } from '../tpch/duckdb.js';
import { entriesOf } from '../tpch/index.js';
import { sql } from '../tpch/sql.js';
import { dataOf } from '../workloads/index.js';

/** DuckDB's answer to each question, and its time. */
const askDuckDb = (workloads, { samples, clock }) =>
  withDuckDb(dataOf(workloads[0]), async (rowsOf) => {
    const asked = [];
    for (const workload of workloads) {
      const expected = await rowsOf(sql[workload.query]);
      const times = [];
      while (times.length < samples) {
        const start = clocks[clock]();
        await rowsOf(sql[workload.query]);
        times.push(clocks[clock]() - start);
      }
      asked.push({ workload, expected, duckdb: median(times), samples: [], failures: [] });
    }
    return asked;
  });

/** Adds one round's samples to a question, from the cells that give DuckDB's answer. */
async function runQuestion({ workload, expected, samples, failures }, cells, options) {
  const ready = [];
  for (const cell of cells) {
    if (failures.some(({ contender }) => contender === cell.contender.id)) continue;
    const fault = await cell.load(workload).then(
      async () => differenceFrom(expected, await cell.ask('answer')),
      (error) => error.message,
    );
    if (fault) failures.push(failureOf(workload, cell, fault));
    else ready.push(cell);
  }
  samples.push(await race(ready, options));
}

/** In each round, a checkout answers all the questions in one fresh process, as an application would. */
export async function measure(options) {
  const { workloads, contenders } = entriesOf(options);
  options.progress('DuckDB');
  const asked = await askDuckDb(workloads, options);
  for (let round = 1; round <= options.rounds; round++) {
    options.progress(`round ${round}`);
    await withProcesses(contenders, async (cells) => {
      for (const question of asked) await runQuestion(question, cells, options);
    });
  }
  return asked.map(({ workload, expected, duckdb, samples, failures }) => ({
    id: workload.id,
    rows: expected.length,
    ms: { ...summarise(samples).ms, duckdb },
    failures,
  }));
}

const IDS = ['macro', OTHER, 'duckdb'];

/** The page speaks of one version only. */
const withoutOther = (result) => ({
  ...result,
  ms: { ...result.ms, [OTHER]: undefined },
  failures: result.failures.filter(({ contender }) => contender !== OTHER),
});

function rowOf(title, result) {
  const ratioTo = (id) => result.ms.macro && result.ms[id] && figure(result.ms.macro / result.ms[id]);
  return [
    title,
    result.rows?.toString(),
    ...IDS.map((id) => cellOf(result, id, duration)),
    ratioTo(OTHER),
    ratioTo('duckdb'),
  ];
}

export function report(measured, { showsTargets }) {
  const results = showsTargets ? measured : measured.map(withoutOther);
  // A contender that fails a question has no mean.
  const means = Object.fromEntries(IDS.map((id) => [id, geometricMean(results.map(({ ms }) => ms[id])) || undefined]));
  return [
    table(
      ['Question', 'Rows', 'Macro', 'Other checkout', 'DuckDB', 'Macro ÷ other', 'Macro ÷ DuckDB'],
      [
        ...results.map((result) => rowOf(result.id.toUpperCase(), result)),
        rowOf('Geometric mean', { ms: means, failures: [] }),
      ],
    ),
  ];
}
