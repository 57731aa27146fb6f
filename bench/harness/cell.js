import { fork } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { compileModule } from './compile.js';
import { inBench } from './paths.js';

/** A process that runs one contender on one workload. */
class Cell {
  constructor(workload, contender) {
    const urlOf = (file) => file && (contender.usesMacros ? compileModule(file) : pathToFileURL(inBench(file)).href);
    this.contender = contender;
    this.task = { workload, module: urlOf(contender.module), prelude: urlOf(contender.prelude) };
    this.child = fork(inBench('harness/cell-process.js'), {
      // The young generation starts at the size that it grows to, so a cell gains nothing from what ran before it.
      execArgv: ['--expose-gc', '--min-semi-space-size=16', '--max-old-space-size=8192'],
    });
    this.child.on('message', ({ reply }) => this.pending.resolve(reply));
    this.child.on('exit', (code, signal) =>
      this.pending?.reject(new Error(`${workload.id}: the process of ${contender.id} ended with ${signal ?? code}.`)),
    );
  }

  ask(request, options) {
    return new Promise((resolve, reject) => {
      this.pending = { resolve, reject };
      this.child.send({ request, options });
    });
  }
}

/**
 * Starts a process for each contender and checks that all give the answer of the first. Then calls `use` with the
 * cells of those that can express the workload, and ends the processes.
 */
export async function withCells(workload, contenders, use) {
  const cells = [];
  try {
    for (const contender of contenders) cells.push(new Cell(workload, contender));
    const answers = await Promise.all(cells.map((cell) => cell.ask('load', cell.task)));
    const wrong = answers.findIndex((answer) => answer !== null && answer !== answers[0]);
    if (wrong !== -1) {
      throw new Error(
        `${workload.id}: ${contenders[wrong].id} gives ${answers[wrong]}, but ${contenders[0].id} gives ${answers[0]}.`,
      );
    }
    return await use(cells.filter((cell, index) => answers[index] !== null));
  } finally {
    for (const cell of cells) cell.child.kill();
  }
}

/**
 * Gives each cell's samples, in ms for a call, by contender id. The cells take turns, one sample at a time and one
 * cell at a time, so that a slow spell of the machine falls on all alike.
 */
export async function race(cells, { samples, clock }) {
  for (const cell of cells) await cell.ask('warmUp');
  const times = Object.fromEntries(cells.map((cell) => [cell.contender.id, []]));
  for (let turn = 0; turn < samples; turn++) {
    for (const cell of turn % 2 ? cells.toReversed() : cells) {
      times[cell.contender.id].push(await cell.ask('sample', { clock }));
    }
  }
  return times;
}
