import { isShape } from '../shape.js';
import { refuse } from './checks.js';

/** What one argument of a query was known by when it was last opened. */
export interface Opened {
  mark?: unknown;
}

type Source = Partial<Record<PropertyKey, () => unknown>>;

/** Opens a source through the method `symbol`, and gives an iterable for that one pass. */
export function openOnce<I>(value: unknown, symbol: symbol, opened: Opened = {}): I {
  const source = value as Source;
  if (!source?.[symbol]) refuse(source, 'an iterable');
  const iterator = source[symbol]();
  // A one-shot source gives the same iterator again. A stream of Node.js or the web does not, so it goes by a method.
  const mark = source.unpipe ?? source.getReader ?? iterator;
  if (mark === opened.mark) throw new TypeError('A one-shot iterator cannot run twice. Use an array.');
  opened.mark = mark;
  return { [symbol]: () => iterator } as I;
}

/** What `flatMap` accepts, as in the standard helper: an iterable or an iterator, but no string. */
export function flattenable<I>(value: unknown): I {
  if (!isShape(value)) refuse(value, 'an iterable object');
  return (
    value[Symbol.iterator as never] || value[Symbol.asyncIterator as never] ? value : { [Symbol.iterator]: () => value }
  ) as I;
}
