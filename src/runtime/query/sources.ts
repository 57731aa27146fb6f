import { isShape } from '../shape.js';
import { refuse } from './checks.js';

/** What one argument of a query gave when it was last opened. */
export interface Opened {
  iterator?: unknown;
}

type Source = Record<symbol, (() => unknown) | undefined>;

/** Opens a source through the method `symbol`, and gives an iterable for that one pass. */
export function openOnce<I>(source: unknown, symbol: symbol, opened: Opened = {}): I {
  if (!(source as Source | undefined)?.[symbol]) refuse(source, 'an iterable');
  const iterator = (source as Source)[symbol]!();
  if (iterator === opened.iterator) throw new TypeError('A one-shot iterator cannot run a second time. Use an array.');
  opened.iterator = iterator;
  return { [symbol]: () => iterator } as I;
}

/** What `flatMap` accepts, as in the standard helper: an iterable or an iterator, but no string. */
export function flattenable<I>(value: unknown): I {
  if (!isShape(value)) refuse(value, 'an iterable object');
  const isIterable = Symbol.iterator in value || Symbol.asyncIterator in value;
  return (isIterable ? value : { [Symbol.iterator]: () => value }) as I;
}
