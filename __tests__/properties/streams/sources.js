// Real streams, emitters and promises, which push their rows and fail on their own clock.
//
// A plan is { items, failure?, failsAt, isEndless, delay }. `delay()` is a random wait, and `begun` settles when the query
// begins to be consumed. Each kind gives { source, faults }, and `faults` tells afterwards what was done wrong with it.
const { EventEmitter, on } = require('node:events');
const { createInterface } = require('node:readline');
const { PassThrough, Readable } = require('node:stream');

/** Pushes the rows whether or not anything reads them. A failure before the first row does not wait for the query. */
async function pushRows({ items, failure, failsAt, isEndless, delay }, begun, { push, fail, end }) {
  if (!failure || failsAt > 0) await begun;
  for (const item of failure ? items.slice(0, failsAt) : items) {
    await delay();
    push(item);
  }
  await delay();
  if (failure) fail(failure);
  else if (!isEndless) end();
}

function lines(plan, begun) {
  const input = new PassThrough();
  const source = createInterface({ input });
  const listeners = source.listenerCount('line');
  // After `close`, errors of the input are its owner's.
  input.on('error', () => {});
  pushRows(plan, begun, {
    push: (item) => input.write(`${item}\n`),
    fail: (error) => input.destroy(error),
    end: () => input.end(),
  });
  const faults = () => [
    plan.isEndless && !plan.failure && input.destroyed && 'its input was destroyed',
    source.listenerCount('line') > listeners && 'it is still listened to',
  ];
  return { source, faults };
}

function events(plan, begun) {
  const bus = new EventEmitter();
  let opened = 0;
  // An emitter is no source, so a query cannot hear its errors before it asks for the iterator.
  begun.then(() =>
    pushRows(plan, begun, {
      push: (item) => bus.emit('row', item),
      fail: (error) => bus.listenerCount('error') > 0 && bus.emit('error', error),
      end: () => bus.emit('end'),
    }),
  );
  function listen() {
    opened++;
    const emitted = on(bus, 'row', { close: ['end'] });
    const next = () => emitted.next().then(({ done, value }) => ({ done, value: value?.[0] }));
    return { next, return: () => emitted.return() };
  }
  const source = { [Symbol.asyncIterator]: listen };
  const faults = ({ isUntouched }) => [
    opened !== (isUntouched ? 0 : 1) && `it was opened ${opened} times`,
    bus.listenerCount('row') > 0 && 'it is still listened to',
  ];
  return { source, faults };
}

function nodeStream(plan, begun) {
  const source = new Readable({ objectMode: true, read() {} });
  pushRows(plan, begun, {
    push: (item) => source.push(item),
    fail: (error) => source.destroy(error),
    end: () => source.push(null),
  });
  const faults = ({ isUntouched }) => [
    !plan.failure && source.destroyed === isUntouched && `destroyed is ${source.destroyed}`,
    source.errored && source.errored !== plan.failure && `it was destroyed with ${source.errored}`,
  ];
  return { source, faults };
}

function webStream(plan, begun) {
  let state = 'open';
  let controller;
  const source = new ReadableStream({
    start: (given) => void (controller = given),
    cancel: (reason) => void (state = reason === undefined ? 'cancelled' : 'cancelled with a reason'),
  });
  const ifOpen = (act) => (value) => state === 'open' && act(value);
  pushRows(plan, begun, {
    push: ifOpen((item) => controller.enqueue(item)),
    fail: ifOpen((error) => ((state = 'ended'), controller.error(error))),
    end: ifOpen(() => ((state = 'ended'), controller.close())),
  });
  const faults = ({ isUntouched }) => [
    !['ended', isUntouched ? 'open' : 'cancelled'].includes(state) && `it is ${state}`,
  ];
  return { source, faults };
}

function generator({ items, failure, failsAt, delay }) {
  let state = 'new';
  async function* generate() {
    state = 'running';
    try {
      for (const item of failure ? items.slice(0, failsAt) : items) yield delay().then(() => item);
      if (failure) throw failure;
    } finally {
      state = 'ended';
    }
  }
  const source = generate();
  async function faults({ mayBeReached }) {
    if (state !== 'new') return [state !== 'ended' && 'it was left open', !mayBeReached && 'it was started'];
    await source.next().catch(() => {});
    return [state === 'new' && 'it was closed without having started'];
  }
  return { source, faults };
}

const outcome = async (delay, failure, value) => {
  await delay();
  if (failure) throw failure;
  return value;
};

function promises({ items, failure, failsAt, delay }) {
  // Those after the first that fails may fail too, and sooner.
  const failureAt = (at) => failure && at >= failsAt && (at === failsAt ? failure : new Error('a later failure'));
  const source = (failure ? [...items, ''] : items).map((item, at) => outcome(delay, failureAt(at), item));
  return { source, faults: () => [] };
}

const promiseOf = (make) => (plan, begun) => {
  const { source, faults } = make(plan, begun);
  return { source: Promise.resolve(source), faults };
};

const promise = ({ items, failure, delay }) => ({ source: outcome(delay, failure, items), faults: () => [] });

/** Like a query of Knex, which runs each time that it is awaited. */
function thenable({ items, failure, delay }) {
  let runs = 0;
  const source = { then: (resolve, reject) => (runs++, outcome(delay, failure, items).then(resolve, reject)) };
  return { source, faults: ({ mayBeReached }) => [runs > Number(mayBeReached) && `it ran ${runs} times`] };
}

/** A stream that fails drops the rows that it holds, so only the kinds with `failsLate` fail after their first row. */
const kinds = [
  { make: lines, canIdle: true },
  { make: lines, canIdle: true },
  { make: events, canIdle: true, failsLate: true },
  { make: nodeStream, canIdle: true },
  { make: webStream, canIdle: true },
  { make: promiseOf(nodeStream), name: 'promise of a stream', canIdle: true },
  { make: promiseOf(lines), name: 'promise of lines', canIdle: true },
  { make: generator, failsLate: true },
  { make: promises, failsLate: true },
  { make: promiseOf(promises), name: 'promise of promises', failsLate: true },
  { make: promise },
  { make: thenable },
];

module.exports = { kinds };
