import { isFunction, isShape, type Shape } from '../../shape.js';

/** Hermes has no `Symbol.asyncIterator`. There, Babel compiles `for await` and async generators to use this name. */
export const ASYNC_ITERATOR_NAME = '@@asyncIterator';

export const asyncIteratorOf = (source: Shape): (() => AsyncIterator<unknown>) | undefined =>
  source[Symbol.asyncIterator as never] ?? source[ASYNC_ITERATOR_NAME];

export const isWebStream = (source: Shape): boolean => isFunction(source.getReader) && isFunction(source.cancel);

export const isNodeStream = (source: Shape): boolean => isFunction(source.pipe) && isFunction(source.destroy);

export const isAsyncSource = (source: unknown): source is Shape =>
  isShape(source) && (!!asyncIteratorOf(source) || isWebStream(source));

export const ignore = (): void => {};

/**
 * If `value` is a native promise, calls `use` with what it gives, and keeps its failure from counting as unhandled.
 * Any other thenable may start its work on `then`, as may a subclass, whose own `then` is therefore passed by.
 */
export function whenFulfilled(value: Shape, use: (value: unknown) => void): boolean {
  if (!(value instanceof Promise) && value[Symbol.toStringTag as never] !== 'Promise') return false;
  try {
    Promise.prototype.then.call(value, use, ignore);
    return true;
  } catch {
    return false;
  }
}
