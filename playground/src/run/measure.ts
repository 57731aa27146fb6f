import { median } from 'es-toolkit';

type Task = () => unknown;

const ROUNDS = 9;
/** A browser blurs its clock, by up to a millisecond. */
const BATCH_MS = 12;

async function timeOfCall(task: Task): Promise<number> {
  const start = performance.now();
  let calls = 0;
  for (let batch = 1; performance.now() - start < BATCH_MS || calls === 0; batch *= 2) {
    for (let call = 0; call < batch; call++) {
      const result = task();
      if (result instanceof Promise) await result;
    }
    calls += batch;
  }
  return (performance.now() - start) / calls;
}

/** The median time of each task. They take turns, so that a busy moment falls on all of them. */
export async function measure(tasks: Task[]): Promise<{ times: number[]; rounds: number }> {
  const samples = tasks.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, task] of tasks.entries()) samples[index].push(await timeOfCall(task));
  }
  return { times: samples.map((each) => median(each)), rounds: ROUNDS };
}
