// Sources that log each pull, and remember how each of their iterators ended.

/** What generated code and sources throw on purpose. */
class Planned extends Error {}

/** Reading it by index gives other rows than its iterator does. */
class Backwards extends Array {
  *[Symbol.iterator]() {
    for (let at = this.length - 1; at >= 0; at--) yield this[at];
  }
}

function watchedIterator(items, watch, { failsAt, failsToClose, isOneShot, rejects, opensEarly }) {
  let id;
  const log = (event) => watch.log.push([event, (id ??= watch.named++)]);
  // Nothing shows that a one-shot iterator was opened until it is pulled.
  const state = { isOpen: !isOneShot, misuse: undefined };
  let pulls = 0;
  let hasEnded = false;
  watch.iterators.push(state);
  // An async source may be asked for its iterator long before it is read. The tests of streams see to that.
  if (!isOneShot && !opensEarly) log('open');
  const end = () => ([hasEnded, state.isOpen] = [true, false]);
  return {
    next() {
      if (hasEnded) throw new Planned((state.misuse = 'was pulled after it had ended'));
      state.isOpen = true;
      log('pull');
      const index = pulls++;
      if (index === failsAt && rejects) return { done: false, value: Promise.reject(new Planned('item')) };
      if (index === failsAt || index === items.length) end();
      if (index === failsAt) throw new Planned('pull');
      return { done: hasEnded, value: items[index] };
    },
    return() {
      if (hasEnded) state.misuse = 'was closed after it had ended';
      end();
      if (!failsToClose || pulls === 0) return { done: true, value: undefined };
      watch.hasFailedToClose = true;
      throw new Planned('close');
    },
  };
}

/** Each step takes a turn of the microtask queue, so a step that is not awaited shows. */
function delayed(iterator) {
  const after = (step) => () => Promise.resolve().then(step);
  return { next: after(iterator.next), return: after(iterator.return) };
}

function watched(items, watch, options) {
  const symbol = options.isAsync ? Symbol.asyncIterator : Symbol.iterator;
  const open = () => (options.isAsync ? delayed : Object)(watchedIterator(items, watch, options));
  if (!options.isOneShot) return { [symbol]: open };
  const iterator = { ...open(), [symbol]: () => iterator };
  return iterator;
}

/**
 * The items in one of the forms that a source can have. With `mayBeAsync` the dice also choose among the async forms,
 * which the reference, being synchronous, gets as their synchronous twins.
 */
function makeSource(dice, iterable, watch, { mayBeAsync, isReference }) {
  if (iterable === undefined) return iterable;
  const forms = [2, 4, 4, 2].map((n) => dice.oneIn(n) && mayBeAsync);
  const [isAsync, hasPromises, isPromised, rejects] = forms.map((isChosen) => isChosen && !isReference);
  const items = Array.from(iterable, (item) => (hasPromises ? Promise.resolve(item) : item));
  const options = {
    isAsync,
    opensEarly: forms[0],
    rejects: rejects && !isAsync,
    isOneShot: dice.oneIn(5),
    failsAt: dice.oneIn(25) ? dice.below(items.length + 1) : -1,
    failsToClose: dice.oneIn(25),
  };
  // A run uses up such an iterator even if it never reads it.
  watch.hasAsyncOneShot ||= options.opensEarly && options.isOneShot;
  const source = dice.weighted(
    [70, () => watched(items, watch, options)],
    [20, () => Object.freeze(items)],
    [4, () => items.values()],
    [3, () => Backwards.from(items).reverse()],
    [5, () => new Set(iterable)],
    [1, () => dice.pick([null, 5, { length: 1, 0: 'not iterable' }])],
  );
  return isPromised ? Promise.resolve(source) : source;
}

module.exports = { Planned, makeSource, watched };
