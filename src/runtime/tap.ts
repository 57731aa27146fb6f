/** Calls `effect` with `value`, and gives `value`. In a pipeline: `|> tap(console.log)`. */
export function tap<T>(value: T, effect: (value: T) => unknown): T {
  effect(value);
  return value;
}
