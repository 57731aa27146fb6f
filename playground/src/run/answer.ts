/** A lazy source may be endless. */
export const MOST_ROWS = 1_000_000;

export interface Answer {
  /** An array, if the program gave anything that can be iterated. */
  value: unknown;
  isCut?: boolean;
}

async function drainAsync(source: AsyncIterable<unknown>): Promise<Answer> {
  const rows: unknown[] = [];
  for await (const row of source) {
    if (rows.length === MOST_ROWS) return { value: rows, isCut: true };
    rows.push(row);
  }
  return { value: rows };
}

function drain(source: Iterable<unknown>): Answer {
  const rows: unknown[] = [];
  for (const row of source) {
    if (rows.length === MOST_ROWS) return { value: rows, isCut: true };
    rows.push(row);
  }
  return { value: rows };
}

/** Does the work that a lazy value has left. It gives a promise only where it must, since that would be timed too. */
export function answerOf(value: unknown): Answer | Promise<Answer> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return { value };
  if (value instanceof Promise) return value.then(answerOf);
  if (Symbol.iterator in value) return drain(value as Iterable<unknown>);
  if (Symbol.asyncIterator in value) return drainAsync(value as AsyncIterable<unknown>);
  return { value };
}
