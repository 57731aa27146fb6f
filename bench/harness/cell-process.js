// One contender on one workload, alone in a process. It does nothing but answer the requests of cell.js.
import { Session } from 'node:inspector/promises';
import { dataOf } from '../workloads/index.js';
import { clocks } from './clocks.js';
import { digest } from './digest.js';
import { peakBytes } from './heap.js';

const WARM_UP_MS = 250;
const SAMPLE_MS = 40;
const PROFILE_MS = 2000;

let query;
let data;
let callsPerSample = 1;

// Every answer is stored where any code could read it, so the engine cannot drop the work of making it.
const sink = (globalThis.sink = { answer: undefined });

function repeat(calls) {
  for (let i = 0; i < calls; i++) sink.answer = query(data);
}

/** Milliseconds for each call. */
function time(calls, now) {
  sink.answer = undefined;
  const start = now();
  repeat(calls);
  return (now() - start) / calls;
}

/** Runs for `duration` ms and learns how many calls fill a sample, in CPU time so that a busy machine cuts neither short. */
function runFor(duration) {
  const now = clocks.cpu;
  const end = now() + duration;
  while (now() < end) {
    const fitting = Math.ceil(SAMPLE_MS / time(callsPerSample, now));
    callsPerSample = Math.min(fitting, callsPerSample * 4);
  }
}

const requests = {
  /** Gives the digest of the answer, or null if the contender cannot express the query. */
  async load({ workload, module, prelude }) {
    const contender = await import(module);
    query = contender[workload.query];
    if (!query) return null;
    if (prelude) (await import(prelude)).default();
    data = dataOf(workload);
    if (contender.prepare) data = contender.prepare(data);
    return digest(query(data), workload);
  },

  warmUp() {
    // Clears away what making the data left behind.
    globalThis.gc();
    runFor(WARM_UP_MS);
  },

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
    runFor(PROFILE_MS);
    return (await session.post('Profiler.stop')).profile;
  },
};

process.on('message', async ({ request, options }) => process.send({ reply: await requests[request](options) }));
