/** Counts the runs of a query in `globalThis.runs`, out of React Compiler's sight. */
export function countRun(source) {
  globalThis.runs = (globalThis.runs ?? 0) + 1;
  return source;
}
