// Runs one program. The page ends this worker after it, so no run sees what another left behind.
import { isEqual } from 'es-toolkit';
import * as runtime from '../../../dist/esm/index.js';
import { readFile } from '../files/read-file.js';
import type { Problem, RunEvent, RunRequest } from '../messages.js';
import { answerOf, type Answer } from './answer.js';
import { evaluate, placeOf, type Exports } from './evaluate.js';
import { measure } from './measure.js';
import { toTable, toText } from './table.js';

type Send = (event: RunEvent) => void;

const MOST_LOG_LINES = 200;
/** A program that takes longer is called only once. */
const SLOW_MS = 250;

/** Shows what the program logs, until the function that it gives is called. */
function forwardConsole(send: Send): () => void {
  let left = MOST_LOG_LINES;
  const log = (...values: unknown[]): void => {
    if (left >= 0) send({ kind: 'log', text: left-- > 0 ? values.map(toText).join(' ') : '… and more' });
  };
  Object.assign(console, { log, info: log, warn: log, error: log, debug: log, table: log, dir: log });
  return () => void (left = -1);
}

async function loadModules({ program, files }: RunRequest, send: Send): Promise<Map<string, object> | Problem> {
  // A copy has plain properties, where the bundle's namespace has getters.
  const helpers = { ...runtime };
  const modules = new Map<string, object>(['oql', 'pipe'].map((name) => [`${name}.macro/runtime`, helpers]));
  for (const { source, place, hasNames } of program.imports) {
    if (modules.get(source) === helpers) continue;
    const file = files.get(source.replace(/^\.\//, ''));
    if (!file) {
      const known = [...files.keys()].map((name) => `./${name}`).join(', ');
      const message = `Cannot import ${source}. Drop a CSV or JSON file of that name on the page, or import one of ${known}.`;
      return { message, place };
    }
    if (hasNames) return { message: `A file has only a default export. Write: import data from '${source}'`, place };
    if (modules.has(source)) continue;
    const { value, notes } = await readFile(file);
    send({ kind: 'read', name: file.name, notes });
    modules.set(source, { default: value });
  }
  return modules;
}

const taskOf = (exported: unknown) => (): Answer | Promise<Answer> =>
  answerOf(typeof exported === 'function' ? exported() : exported);

async function timed<T>(task: () => T): Promise<[Awaited<T>, number]> {
  const start = performance.now();
  return [await task(), performance.now() - start];
}

async function present(exports: Exports, loadTime: number, send: Send, muteConsole: () => void): Promise<void> {
  const isFunction = typeof exports.default === 'function';
  const main = taskOf(exports.default);
  const [answer, firstTime] = await timed(main);
  const nothing = { columns: [], rows: [], summary: 'No result: end with an expression, or export a default' };
  send({ kind: 'table', table: 'default' in exports ? toTable(answer) : nothing });

  const rival = typeof exports.withArrayMethods === 'function' ? taskOf(exports.withArrayMethods) : undefined;
  const [rivalAnswer, rivalTime] = rival ? await timed(rival) : [undefined, 0];
  const agrees = isEqual(answer, rivalAnswer);
  muteConsole();
  const once = { times: [firstTime + (isFunction ? 0 : loadTime), rivalTime], rounds: 1 };
  const isRepeated = isFunction && firstTime + rivalTime < SLOW_MS;
  // A program may work only once, as one that reads a generator does.
  const { times, rounds } = isRepeated ? await measure(rival ? [main, rival] : [main]).catch(() => once) : once;
  send({ kind: 'times', times: { program: times[0], arrayMethods: rival && { time: times[1], agrees }, rounds } });
}

onmessage = async ({ data: request, ports: [port] }: MessageEvent<RunRequest>) => {
  const send: Send = (event) => port.postMessage(event);
  const fail = (error: unknown): void => {
    const message = error instanceof Error ? `${error.name}: ${error.message}` : `The program threw ${toText(error)}`;
    send({ kind: 'problem', problem: { message, place: placeOf(error, request.program) } });
  };
  // What a timer or a forgotten promise throws.
  addEventListener('error', (event) => {
    event.preventDefault();
    fail(event.error);
  });
  addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    fail(event.reason);
  });

  try {
    const modules = await loadModules(request, send);
    if (!(modules instanceof Map)) return send({ kind: 'problem', problem: modules });
    const muteConsole = forwardConsole(send);
    const [exports, loadTime] = await timed(() => evaluate(request.program, modules));
    await present(exports, loadTime, send, muteConsole);
  } catch (error) {
    fail(error);
  }
};
