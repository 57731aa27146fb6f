import { notAnEffect } from './errors/pipeline.js';
import { isFunction } from './shape.js';

type Effect<T> = (value: T) => unknown;

interface Tap {
  /** The stage that calls `effect` with its value, and passes the value on: `pipe(x, tap(console.log))`. */
  <T>(effect: Effect<NoInfer<T>>): (value: T) => T;
  /** The same outside a pipeline, where only `effect` can tell the type of the value. */
  <T>(effect: Effect<T>): <Value extends T>(value: Value) => Value;
  /** Calls `effect` with `value`, and gives `value`. In a pipeline: `|> tap(console.log)`, or `|> await tap(save)`. */
  <T>(value: T, effect: Effect<T>): T;
}

function checked(effect: unknown): Effect<unknown> {
  if (!isFunction(effect)) throw notAnEffect(effect);
  return effect as Effect<unknown>;
}

function tapNow(...args: unknown[]): unknown {
  if (args.length === 1) {
    const effect = checked(args[0]);
    return (value: unknown) => tapNow(value, effect);
  }
  const [value, effect] = args;
  checked(effect)(value);
  return value;
}

async function tapAndWait(value: unknown, effect: unknown): Promise<unknown> {
  await checked(effect)(value);
  return value;
}

// The stage `await tap(f)` calls `tap.$awaited` if there is one. So it needs no import, and leaves another `tap` alone.
export const tap = /* @__PURE__ */ Object.assign(tapNow, { $awaited: tapAndWait }) as Tap;
