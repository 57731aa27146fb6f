import { fork } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { compileModule, sourceOf } from './compile.js';
import { exportsOf } from './excerpt.js';
import { inBench } from './paths.js';

/** A process that runs one contender. */
class Cell {
  constructor(contender) {
    this.contender = contender;
    this.preludesRun = new Set();
    this.child = fork(inBench('harness/cell-process.js'), {
      // The young generation starts at the size that it grows to, so a cell gains nothing from what ran before it.
      execArgv: ['--expose-gc', '--min-semi-space-size=16', '--max-old-space-size=8192'],
    });
    this.child.on('message', ({ reply, failure }) =>
      failure === undefined ? this.pending.resolve(reply) : this.pending.reject(new Error(failure)),
    );
    this.child.on('exit', (code, signal) =>
      this.pending?.reject(new Error(`The process of ${contender.id} ended with ${signal ?? code}.`)),
    );
  }

  ask(request, options) {
    return new Promise((resolve, reject) => {
      this.pending = { resolve, reject };
      this.child.send({ request, options }, (error) => error && reject(error));
    });
  }

  async runOnce(preludes) {
    for (const prelude of preludes.filter((name) => !this.preludesRun.has(name))) {
      await this.ask('runPrelude', { module: compileModule(prelude) });
      this.preludesRun.add(prelude);
    }
  }

  /** Makes `workload` the one that requests are about, and runs it once. */
  async load(workload) {
    const { module, preludes, usesMacros, checkout } = this.contender;
    const url = usesMacros
      ? compileModule(module, { only: workload.query, checkout })
      : pathToFileURL(inBench(module)).href;
    if (preludes) await this.runOnce([...preludes, ...(workload.preludes ?? [])]);
    this.firstRun = await this.ask('load', { workload, module: url });
  }
}

/** Calls `use` with a fresh process for each contender, and then ends the processes. */
export async function withProcesses(contenders, use) {
  const cells = contenders.map((contender) => new Cell(contender));
  try {
    return await use(cells);
  } finally {
    for (const cell of cells) cell.child.kill();
  }
}

export const canExpress = (contender, workload) => exportsOf(sourceOf(contender.module)).includes(workload.query);

/**
 * Loads a workload into each cell. Gives the cells that have the answer of the first, and a failure for each of the
 * others: it did not compile, it threw, or its answer differs.
 */
export async function loadAll(workload, cells) {
  const outcomes = await Promise.allSettled(cells.map((cell) => cell.load(workload)));
  const [reference] = cells;
  if (outcomes[0].reason) throw new Error(`${workload.id}: ${reference.contender.id}: ${outcomes[0].reason.message}`);
  const expected = reference.firstRun.answer;
  const ready = [];
  const failures = [];
  for (const [index, cell] of cells.entries()) {
    const { reason } = outcomes[index];
    if (reason) failures.push(failureOf(workload, cell, reason.message));
    else if (cell.firstRun.answer === expected) ready.push(cell);
    else {
      const message = `gives ${cell.firstRun.answer}, but ${reference.contender.id} gives ${expected}.`;
      failures.push(failureOf(workload, cell, message));
    }
  }
  return { ready, failures };
}

export const failureOf = (workload, { contender }, message) => ({
  workload: workload.id,
  contender: contender.id,
  message: message.split('\n')[0],
});

/** Calls `use` with the outcome of `loadAll`, in a fresh process for each contender that can express the workload. */
export const withCells = (workload, contenders, use) =>
  withProcesses(
    contenders.filter((contender) => canExpress(contender, workload)),
    async (cells) => use(await loadAll(workload, cells)),
  );
