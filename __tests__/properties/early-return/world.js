// What a random function body runs against. Everything that it does to the world is logged.
'use strict';
const { Dice } = require('../generate/dice');

const RESULTS = [
  { succeed: (value) => ({ ok: true, value }), fail: (error) => ({ ok: false, error }) },
  { succeed: (right) => ({ _tag: 'Right', right }), fail: (left) => ({ _tag: 'Left', left }) },
];
const OPTIONS = [
  { succeed: (value) => ({ _tag: 'Some', value }), fail: () => ({ _tag: 'None' }) },
  { succeed: (val) => ({ some: true, none: false, val }), fail: () => ({ some: false, none: true }) },
];
const MOST_ROUNDS = 6;

/** What the reference throws where the macros return. */
class Exit {
  constructor(failure) {
    this.failure = failure;
  }
}

/** The Result or Option with the number `failing` is a failure, and all the others hold their value. */
function createWorld(seed, failing) {
  const dice = new Dice(seed);
  const log = [];
  const names = new Map();
  const contents = new Map();
  let rounds = 0;

  const named = (name, value) => (names.set(value, name), value);
  function show(value) {
    if (names.has(value)) return names.get(value);
    if (typeof value === 'function') return `function ${value.name}`;
    if (value instanceof Error) return value.name;
    if (Object(value) !== value) return `${typeof value} ${String(value)}`;
    return `{${Object.entries(value).map(([key, item]) => `${key}: ${show(item)}`)}}`;
  }
  const note = (what, ...values) => void log.push(`${what} ${values.map(show)}`);

  const wrap = (shapes) => (id, value) => {
    note(`wrap ${id}`, value);
    const { succeed, fail } = dice.pick(shapes);
    if (world.wrapped++ === failing) return named(`failure ${id}`, fail(id));
    const success = succeed(value);
    contents.set(success, value);
    return success;
  };

  function unwrap(wrapped) {
    if (!contents.has(wrapped)) throw new Exit(wrapped);
    return contents.get(wrapped);
  }

  function leave(error) {
    if (error instanceof Exit) return error.failure;
    throw error;
  }

  function object(id) {
    const name = `object ${id}.${log.length}`;
    const method = function (...args) {
      note(`call a method of ${name}`, this, ...args);
      return dice.below(3);
    };
    const traps = {
      get(_, key) {
        if (key === Symbol.toPrimitive) return () => name;
        if (key === 'then') return undefined;
        note(`get ${String(key)} of ${name}`);
        return key === 'method' ? method : dice.pick([0, 1, 2, undefined]);
      },
      set: (_, key, value) => !note(`set ${key} of ${name}`, value),
      deleteProperty: (_, key) => !note(`delete ${key} of ${name}`),
      ownKeys: () => (note(`keys of ${name}`), ['p', 'q']),
    };
    return named(name, new Proxy({ p: 0, q: 0 }, traps));
  }

  function items(id) {
    let left = dice.below(4);
    const iterator = {
      next: () => (note(`next ${id}`), { done: left-- <= 0, value: dice.pick([1, 2, undefined]) }),
      return: () => (note(`close ${id}`), {}),
    };
    return named(`items ${id}`, { [Symbol.iterator]: () => (note(`open ${id}`), iterator) });
  }

  const world = {
    log,
    show,
    wrapped: 0,
    object,
    items,
    maybeObject: (id) => (dice.oneIn(3) ? null : object(id)),
    result: wrap(RESULTS),
    option: wrap(OPTIONS),
    see: (id, ...values) => (note(`see ${id}`, ...values), dice.pick([0, 1, 2, null])),
    again: (value) => (note('test', value), rounds++ < MOST_ROUNDS && !dice.oneIn(4)),
    callable: (id) =>
      function (...args) {
        note(`call ${id}`, new.target ? 'new' : this, ...args);
      },
    reference: { unwrap, leave, Exit },
  };
  return world;
}

module.exports = { createWorld };
