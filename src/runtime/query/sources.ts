import { refuse } from './checks.js';

/** What one argument of a query gave when it was last opened. */
export interface Opened {
  iterator?: unknown;
}

type Source = Record<symbol, (() => unknown) | undefined>;

/** Opens a source through the method `symbol`, and gives an iterable for that one pass. */
export function openOnce<I>(source: unknown, symbol: symbol, opened: Opened = {}): I {
  if (!(source as Source | undefined)?.[symbol]) {
    refuse(`A source must be iterable, and this ${source === null ? 'null' : typeof source} is not.`);
  }
  const iterator = (source as Source)[symbol]!();
  if (iterator === opened.iterator) {
    refuse('A source is a one-shot iterator that an earlier run has used. Copy it into an array.');
  }
  opened.iterator = iterator;
  return { [symbol]: () => iterator } as I;
}

/** What `flatMap` accepts, as in the standard helper: an iterable or an iterator, but no string. */
export function flattenable<I>(value: unknown): I {
  if (Object(value) !== value) refuse('flatMap takes a function that gives an iterable object.');
  const isIterable = Symbol.iterator in (value as object) || Symbol.asyncIterator in (value as object);
  return (isIterable ? value : { [Symbol.iterator]: () => value }) as I;
}
