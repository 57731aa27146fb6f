import { median } from 'es-toolkit';

type Task = () => unknown;

const ROUNDS = 9;
/** A browser blurs its clock, by up to a millisecond. */
const BATCH_MS = 12;
const WARM_MS = 100;
const WARM_CALLS = 100;
const LONGEST_WARM_MS = 600;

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

/** Built-in methods are fast from their first call, and other code only once the engine has optimised it. */
async function warmUp(task: Task): Promise<void> {
  const start = performance.now();
  for (let calls = 0; performance.now() - start < (calls < WARM_CALLS ? LONGEST_WARM_MS : WARM_MS); calls++)
    await task();
}

/** The median time of each task. They take turns, so that a busy moment falls on all of them. */
export async function measure(tasks: Task[]): Promise<{ times: number[]; rounds: number }> {
  for (const task of tasks) await warmUp(task);
  const samples = tasks.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, task] of tasks.entries()) samples[index].push(await timeOfCall(task));
  }
  return { times: samples.map((each) => median(each)), rounds: ROUNDS };
}
