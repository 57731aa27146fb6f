import compilerBundle from 'worker:src/compile/worker.ts';
import readerBundle from 'worker:src/files/worker.ts';
import runnerBundle from 'worker:src/run/worker.ts';
import type { Compiled, Outline, Problem, RunEvent, RunRequest } from '../messages.js';

const [compilerUrl, readerUrl, runnerUrl] = [compilerBundle, readerBundle, runnerBundle].map((bundle) =>
  URL.createObjectURL(new Blob([bundle], { type: 'text/javascript' })),
);

/** Replies come over a channel of their own, so a program's `postMessage` is not taken for one. */
function post<Reply>(worker: Worker, request: unknown, onReply: (reply: Reply) => void): MessagePort {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
  worker.postMessage(request, [port2]);
  return port1;
}

const crash = ({ message }: ErrorEvent): Problem => ({ message: `The worker failed. ${message ?? ''}` });

function ask<Reply>(worker: Worker, request: unknown): Promise<Reply | { problem: Problem }> {
  return new Promise((resolve) => {
    worker.onerror = (event) => resolve({ problem: crash(event) });
    const port = post<Reply>(worker, request, (reply) => {
      port.close();
      resolve(reply);
    });
  });
}

let compiler: Worker | undefined;

export const compile = (source: string): Promise<Compiled> => ask((compiler ??= new Worker(compilerUrl)), source);

export function outline(file: File): Promise<Outline> {
  const reader = new Worker(readerUrl);
  return ask<Outline>(reader, file).finally(() => reader.terminate());
}

/** Gives a function that ends the run. No event comes after it. */
export function run(request: RunRequest, onEvent: (event: RunEvent) => void): () => void {
  const runner = new Worker(runnerUrl);
  runner.onerror = (event) => onEvent({ kind: 'problem', problem: crash(event) });
  const port = post(runner, request, onEvent);
  return () => {
    port.onmessage = runner.onerror = null;
    port.close();
    runner.terminate();
  };
}
