import { GREATEST_LOWER_BOUND, LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { Place, Program } from '../messages.js';

export type Exports = Record<string, unknown>;

const URL_IN_STACKS = 'playground-program.js';
const FRAME = new RegExp(`${URL_IN_STACKS}:(\\d+):(\\d+)`, 'g');

export async function evaluate({ code }: Program, modules: ReadonlyMap<string, object>): Promise<Exports> {
  const exports: Exports = {};
  // Unlike `new Function`, this adds the same one line in every browser.
  const run = (0, eval)(`(async (require, exports) => {\n${code}\n})\n//# sourceURL=${URL_IN_STACKS}`);
  await run((source: string) => modules.get(source), exports);
  return exports;
}

/** The innermost place in the source that an error's stack names. */
export function placeOf(error: unknown, { sourceMap }: Program): Place | undefined {
  const map = new TraceMap(sourceMap);
  for (const frame of (error instanceof Error ? String(error.stack) : '').matchAll(FRAME)) {
    const generated = { line: Math.max(1, Number(frame[1]) - 1), column: Number(frame[2]) - 1 };
    // The code that exports the last expression has no place, so the next one that has stands for it.
    for (const bias of [GREATEST_LOWER_BOUND, LEAST_UPPER_BOUND] as const) {
      const { line, column } = originalPositionFor(map, { ...generated, bias });
      if (line !== null) return { line, column };
    }
  }
  return undefined;
}
