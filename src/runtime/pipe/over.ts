import { notItems } from '../errors/pipeline.js';
import { ASYNC_ITERATOR_NAME, asyncIteratorOf } from '../query/async/protocols.js';
import { isFunction, isShape, type Shape } from '../shape.js';

type Step = (item: unknown) => unknown;

function* outputsOf(items: Iterable<unknown>, step: Step): IterableIterator<unknown> {
  for (const item of items) yield step(item);
}

const asyncIterable = (open: () => AsyncIterator<unknown>): AsyncIterable<unknown> & Shape => ({
  [Symbol.asyncIterator]: open,
  [ASYNC_ITERATOR_NAME]: open,
});

const openAsync = (items: Shape): AsyncIterator<unknown> => asyncIteratorOf(items)!.call(items);

/** No generator, which would miss what a source pushes before the first `next()`, and could not close an idle one. */
function asyncOutputsOf(items: Shape, step: Step): AsyncIterable<unknown> {
  let iterator: AsyncIterator<unknown> | undefined;
  let isOpen = true;
  const open = (): AsyncIterator<unknown> => (iterator ??= openAsync(items));
  const end = { done: true, value: undefined } as const;
  const close = async (): Promise<IteratorResult<unknown>> => {
    const wasOpen = isOpen;
    isOpen = false;
    if (wasOpen) await open().return?.();
    return end;
  };
  const next = async (): Promise<IteratorResult<unknown>> => {
    const item = isOpen ? await open().next() : end;
    if (item.done) isOpen = false;
    if (!isOpen) return end;
    try {
      return { done: false, value: await step(item.value) };
    } catch (error) {
      // As in `for await`, the first error is the one that counts.
      await close().catch(() => {});
      throw error;
    }
  };
  const outputs = {
    next,
    return: close,
    ...asyncIterable((): AsyncIterator<unknown> => {
      open();
      return outputs;
    }),
  };
  return outputs;
}

/** An iterator, or a stream of Node.js or the web. A `Pipe` has a `next` too, but goes on from where it is. */
const isOneShot = (items: Shape): boolean =>
  (isFunction(items.next) && !isFunction(items.over)) || isFunction(items.unpipe) || isFunction(items.getReader);

/** The lazy iterable of what `step` gives for each item. It is one-shot if `items` is, so that a query can tell. */
export function over(source: unknown, step: Step): Iterable<unknown> | AsyncIterable<unknown> {
  const items = source as Iterable<unknown>;
  if (isShape(source) && isFunction(asyncIteratorOf(source))) {
    const start = (): AsyncIterable<unknown> => asyncOutputsOf(items, step);
    return isOneShot(items) ? start() : asyncIterable(() => openAsync(start()));
  }
  if (!isFunction(items?.[Symbol.iterator])) throw notItems(items, 'over');
  const start = (): IterableIterator<unknown> => outputsOf(items, step);
  return isOneShot(items) ? start() : { [Symbol.iterator]: start };
}
