import type { Problem, RunEvent } from '../messages.js';
import { credits } from './data.js';
import { byId, fill } from './dom.js';
import { codeViewer, type SourceEditor } from './editors.js';
import { addFileNote, addLogLine, fadeOutput, showProblem, showStatus, showTable, showTimes } from './output.js';
import { compile, run } from './workers.js';

/** Compiles and runs what the editor holds, one program at a time. */
export class Session {
  readonly files = new Map([...credits.keys()].map((file) => [file.name, file]));
  private readonly showGenerated = codeViewer(byId('generated'));
  private endRun?: () => void;
  /** Goes up at each stop, so that a compilation can tell that it is no longer wanted. */
  private turn = 0;

  constructor(private readonly editor: SourceEditor) {}

  stop(status: string, { isRunning = false } = {}): void {
    this.turn++;
    this.endRun?.();
    this.endRun = undefined;
    showStatus(status, { isRunning });
  }

  async start({ mayRun }: { mayRun: boolean }): Promise<void> {
    this.stop('Compiling…', { isRunning: true });
    const { turn } = this;
    fadeOutput();
    const compiled = await compile(this.editor.text);
    if (turn !== this.turn) return;
    fill('log');
    if ('problem' in compiled) return this.fail(compiled.problem);

    fill('problem');
    this.editor.mark();
    this.showGenerated(compiled.generated);
    byId('generated').classList.remove('stale');
    if (!mayRun) return this.stop('Not run');
    byId('data').replaceChildren();
    showStatus('Running…', { isRunning: true });
    this.endRun = run({ program: compiled.program, files: this.files }, this.listener());
  }

  private fail(problem: Problem): void {
    this.stop('Failed');
    this.editor.mark(problem);
    showProblem(problem, (place) => this.editor.goTo(place));
  }

  private listener(): (event: RunEvent) => void {
    let summary = '';
    return (event) => {
      switch (event.kind) {
        case 'read':
          return addFileNote(event.name, event.notes, credits.get(this.files.get(event.name)!));
        case 'log':
          return addLogLine(event.text);
        case 'table':
          summary = event.table.summary;
          showTable(event.table);
          return showStatus('Timing…', { isRunning: true });
        case 'times':
          showTimes(event.times);
          return this.stop(summary);
        case 'problem':
          return this.fail(event.problem);
      }
    };
  }
}
