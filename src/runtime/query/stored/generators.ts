// The lazy methods of a query that do not give at most one row for each.
import type { Callback } from '../methods/aggregates.js';
import { flattenable } from '../methods/rows.js';

const hasIterator = (value: unknown): unknown => (value as Iterable<unknown>)[Symbol.iterator];

export function* concatenated(first: Iterable<unknown>, second: Iterable<unknown>): Generator<unknown> {
  yield* first;
  yield* second;
}

export function* flattened(rows: Iterable<unknown>, callback: Callback): Generator<unknown> {
  let index = 0;
  for (const row of rows) {
    for (const item of flattenable(callback(row, index++), hasIterator) as Iterable<unknown>) yield item;
  }
}

export function* chunked(rows: Iterable<unknown>, size: number): Generator<unknown[]> {
  const chunk: unknown[] = [];
  for (const row of rows) if (chunk.push(row) === size) yield chunk.splice(0);
  if (chunk.length > 0) yield chunk;
}

/** `items` is the iterator of a query, which may be closed at any time. */
export function* zipped(rows: Iterable<unknown>, items: Iterator<unknown>): Generator<unknown[]> {
  try {
    for (const row of rows) {
      const { done, value } = items.next();
      if (done) return;
      yield [row, value];
    }
  } finally {
    items.return!();
  }
}
