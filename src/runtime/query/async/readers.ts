import { usedUp } from '../../errors/query.js';
import { isFunction, type Shape } from '../../shape.js';
import { iterable } from '../checks.js';
import { hasTag } from '../protocols.js';
import type { Argument } from '../stored/argument.js';
import { failureOf } from './early-failures.js';
import { asyncIteratorOf, ignore, isAsyncSource, isNodeStream, isWebStream } from './protocols.js';

/** An open source of an async query. */
export interface Reader {
  iterator: { next(): unknown };
  /** Called before the first `next()`. */
  begin?(): void;
  /** Called if the source has ended, or has failed, by itself. */
  ended?(): void;
  /** Called otherwise. */
  stop(): unknown;
}

/** Its iterator would cancel only after a pending read, which an idle stream never answers. */
function webStreamReader(stream: Shape): Reader {
  const reader = stream.getReader();
  const ended = (): void => reader.releaseLock();
  // Cancelling a stream that has failed rejects with a failure that the query never reached.
  return { iterator: { next: () => reader.read() }, ended, stop: () => reader.cancel().then(ended, ended) };
}

/** Its iterator would destroy it with an error, only after a pending read, and not at all before the first. */
function nodeStreamReader(stream: Shape, iterator: AsyncIterator<unknown>): Reader {
  const stop = (): void => {
    // As Node.js does for the request of a server, whose socket must still carry the response.
    if (stream.method && stream.socket) stream.socket = null;
    stream.destroy();
    Promise.resolve(iterator.return?.()).catch(ignore);
  };
  return { iterator, stop };
}

/** One that never starts is left alone, so that its owner can still use it. */
function generatorReader(generator: AsyncIterator<unknown>, argument?: Argument): Reader {
  let hasStarted = false;
  const begin = (): void => {
    argument?.claim(generator);
    hasStarted = true;
  };
  return { iterator: generator, begin, stop: () => hasStarted && generator.return!() };
}

export function openReader(source: unknown, text: string, argument?: Argument): Reader {
  if (!isAsyncSource(source)) return iteratorReader(iterable(source, text)[Symbol.iterator](), argument);
  if (isWebStream(source)) {
    argument?.claim(source);
    return webStreamReader(source);
  }
  if (isNodeStream(source)) {
    argument?.claim(source);
    return nodeStreamReader(source, asyncIteratorOf(source)!.call(source));
  }
  // The iterator of a `readline` would wait for ever for an error or an end that has passed.
  for (const error of failureOf(source)) throw error;
  if (source.closed === true && isFunction(source.question)) throw usedUp(text);
  const iterator = asyncIteratorOf(source)!.call(source);
  return hasTag(iterator, 'AsyncGenerator') ? generatorReader(iterator, argument) : iteratorReader(iterator, argument);
}

function iteratorReader(iterator: Iterator<unknown> | AsyncIterator<unknown>, argument?: Argument): Reader {
  argument?.claim(iterator);
  return { iterator, stop: () => iterator.return?.() };
}
