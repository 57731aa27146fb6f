// What a random pipeline runs against. Stage number `id` does nothing but note its call and return its `outcome`.
'use strict';

/** How each outcome wraps a value, and what it means. The reference reads the meaning, never the shape. */
const OUTCOMES = {
  plain: { wrap: (value) => value },
  zero: { wrap: () => 0 },
  ok: { wrap: (value) => ({ ok: true, value }), means: 'success' },
  right: { wrap: (right) => ({ _tag: 'Right', right }), means: 'success' },
  parsed: { wrap: (data) => ({ success: true, data }), means: 'success' },
  err: { wrap: (error) => ({ ok: false, error }), means: 'failure' },
  left: { wrap: (left) => ({ _tag: 'Left', left }), means: 'failure' },
  lookAlike: { wrap: (data) => ({ ok: true, data }) },
  some: { wrap: (value) => ({ _tag: 'Some', value }), means: 'some' },
  none: { wrap: () => ({ _tag: 'None' }), means: 'none' },
  null: { wrap: () => null },
  undefined: { wrap: () => undefined },
  thrown: {
    wrap: (value) => {
      throw new RangeError(value.name);
    },
  },
};

/** `leaves` are the head and every stage that calls something, by id. */
function createWorld(leaves) {
  const log = [];
  const made = new Map();
  const nameOf = (value) => made.get(value)?.name ?? (value instanceof Box ? value.name : String(value));

  class Box {
    constructor(id) {
      this.name = `value ${id}`;
    }
  }

  function act(id, receiver, args) {
    log.push(`call ${id} on ${receiver === world ? 'world' : nameOf(receiver)} with ${args.map(nameOf)}`);
    const { outcome, isAsync } = leaves[id];
    const inner = new Box(id);
    const value = OUTCOMES[outcome].wrap(inner);
    if (Object(value) === value) made.set(value, { name: `${outcome} ${id}`, means: OUTCOMES[outcome].means, inner });
    return isAsync ? Promise.resolve(value) : value;
  }

  const world = { log, nameOf, Box, about: (value) => made.get(value) ?? {} };
  /** Notes that an expression was evaluated. */
  world.see = (what, value = what) => (log.push(`see ${what}`), value);
  leaves.forEach((_, id) => {
    world[`s${id}`] = Box.prototype[`s${id}`] = function (...args) {
      return act(id, this, args);
    };
  });
  return world;
}

module.exports = { createWorld };
