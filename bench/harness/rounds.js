import { withCells } from './cell.js';
import { race } from './race.js';
import { median } from './statistics.js';

/** From the samples of several rounds: each contender's time in each round, and the median of those. */
export function summarise(samplesOfRounds) {
  const rounds = samplesOfRounds.map((samples) =>
    Object.fromEntries(Object.entries(samples).map(([id, times]) => [id, median(times)])),
  );
  const overall = (id) => median(rounds.flatMap((round) => round[id] ?? []));
  return { rounds, ms: Object.fromEntries(Object.keys(rounds[0]).map((id) => [id, overall(id)])) };
}

async function measureWorkload(workload, options, getsEveryRound) {
  const samples = [];
  const failures = [];
  let entrants = options.contenders;
  for (let round = 0; round < options.rounds; round++) {
    await withCells(workload, entrants, async (loaded) => {
      failures.push(...loaded.failures);
      samples.push(await race(loaded.ready, options));
      entrants = loaded.ready.map(({ contender }) => contender).filter(getsEveryRound);
    });
  }
  return { workload, ...summarise(samples), failures };
}

/**
 * Times each workload in rounds of fresh processes, because one process can be lucky in its heap or its compiled code.
 * A contender that fails `getsEveryRound` runs in the first alone.
 */
export async function measureInRounds(options, getsEveryRound) {
  const results = [];
  for (const workload of options.workloads) {
    options.progress(workload.id);
    results.push(await measureWorkload(workload, options, getsEveryRound));
  }
  return results;
}
