// A promise or a stream that fails while nothing listens ends the process. A query may come to it much later, or never.
import { isFunction, isShape, type Shape } from '../../shape.js';
import { Argument } from '../stored/argument.js';
import { isAsyncSource, whenFulfilled } from './protocols.js';

/** For each emitter that is listened to, its first error in an array. */
const failures = /* @__PURE__ */ new WeakMap<Shape, unknown[]>();

export const failureOf = (source: Shape): unknown[] => failures.get(source) ?? [];

/** Holds back the failures of a source, and of the items of an array. */
export function holdFailures(source: unknown): void {
  if (!Array.isArray(source)) return holdFailure(source, holdFailures);
  for (let at = 0; at < source.length; at++) holdItemFailure(source[at]);
}

function holdItemFailure(item: unknown): void {
  if (isShape(item) && item.constructor !== Object) holdFailure(item, holdItemFailure);
}

function holdFailure(value: unknown, holdResolved: (value: unknown) => void): void {
  if (!isShape(value) || whenFulfilled(value, holdResolved)) return;
  if (!isFunction(value.on) || !isAsyncSource(value) || failures.has(value)) return;
  const errors: unknown[] = [];
  failures.set(value, errors);
  value.on('error', (error: unknown) => errors.length === 0 && errors.push(error));
}

/** A source among the arguments of an async query. */
export function asyncArgument(value: unknown, text: string): Argument {
  holdFailures(value);
  return new Argument(value, text);
}
