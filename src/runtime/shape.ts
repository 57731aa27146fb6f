/** A value of unknown origin, whose properties are about to be probed. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each library types the same property differently
export type Shape = Record<string, any>;

export const isShape = (value: unknown): value is Shape =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

export const isFunction = (value: unknown): boolean => typeof value === 'function';

/** Not only promises: the async Results of most libraries have a `then` too. */
export const isThenable = (value: unknown): boolean => isShape(value) && isFunction(value.then);

/** Whether these are all the own keys of `shape`, in this order. */
export const hasOnlyKeys = (shape: Shape, ...keys: string[]): boolean => Object.keys(shape).join() === keys.join();
