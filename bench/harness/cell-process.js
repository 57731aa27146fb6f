// A contender, alone in a process. It does nothing but answer the requests of cell.js.
import { Session } from 'node:inspector/promises';
import { dataOf } from '../workloads/index.js';
import { clocks } from './clocks.js';
import { digest } from './digest.js';
import { peakBytes } from './heap.js';

const WARM_UP_MS = 200;
// A query over many rows is recompiled during its first few calls, however long they take.
const WARM_UP_CALLS = 5;
const LONGEST_WARM_UP_MS = 500;
const SAMPLE_MS = 25;
const PROFILE_MS = 2000;

let query;
let data;
let repeat;
let callsPerSample;

// Every answer is stored where any code could read it, so the engine cannot drop the work of making it.
const sink = (globalThis.sink = { answer: undefined });

function repeatSync(calls) {
  for (let i = 0; i < calls; i++) sink.answer = query(data);
}

async function repeatAsync(calls) {
  for (let i = 0; i < calls; i++) sink.answer = await query(data);
}

/** Milliseconds for each call. */
async function time(calls, now) {
  sink.answer = undefined;
  const start = now();
  await repeat(calls);
  return (now() - start) / calls;
}

/** Runs until `isEnough(ms, calls)` and learns how many calls fill a sample, in CPU time so that a busy machine cuts neither short. */
async function runUntil(isEnough) {
  const now = clocks.cpu;
  const start = now();
  let calls = 0;
  while (!isEnough(now() - start, calls)) {
    calls += callsPerSample;
    const fitting = Math.ceil(SAMPLE_MS / (await time(callsPerSample, now)));
    callsPerSample = Math.min(fitting, callsPerSample * 4);
  }
}

let lastMade = {};

/** Workloads that follow each other in a process share their data if they ask for the same. */
function tablesFor(workload) {
  const recipe = JSON.stringify([workload.data, workload.input]);
  if (lastMade.recipe !== recipe) lastMade = { recipe, tables: dataOf(workload) };
  return lastMade.tables;
}

const requests = {
  async runPrelude({ module }) {
    await (await import(module)).default();
  },

  /** Runs the query once. Gives the digest of its answer, its CPU time and, if the workload asks, its peak memory. */
  async load({ workload, module }) {
    const contender = await import(module);
    query = contender[workload.query];
    data = contender.prepare ? contender.prepare(tablesFor(workload)) : tablesFor(workload);
    repeat = workload.isAsync ? repeatAsync : repeatSync;
    callsPerSample = 1;
    let ms;
    const run = async () => (ms = await time(1, clocks.cpu));
    let peak;
    if (workload.watchesMemory) peak = await peakBytes(run);
    else await run();
    return { answer: digest(sink.answer, workload), ms, peak };
  },

  answer: () => sink.answer,

  // Clears away what making the data left behind. If the first answer survived that, V8 might make all later rows in the old
  // generation, which takes several times as long.
  collect() {
    sink.answer = undefined;
    globalThis.gc();
  },

  warmUp: () => runUntil((ms, calls) => ms >= (calls < WARM_UP_CALLS ? LONGEST_WARM_UP_MS : WARM_UP_MS)),

  sample: ({ clock }) => time(callsPerSample, clocks[clock]),

  peakBytes() {
    sink.answer = undefined;
    return peakBytes(() => repeat(1));
  },

  async profile() {
    const session = new Session();
    session.connect();
    await session.post('Profiler.enable');
    await session.post('Profiler.start');
    await runUntil((ms) => ms >= PROFILE_MS);
    return (await session.post('Profiler.stop')).profile;
  },
};

process.on('message', async ({ request, options }) => {
  try {
    process.send({ reply: await requests[request](options) });
  } catch (error) {
    process.send({ failure: String(error) });
  }
});
