const fc = require('fast-check');

// Looking up a global is slow in Jest's sandbox.
const { Array, Math } = globalThis;

/**
 * What may stand in a clause depends on the clauses before it. So fast-check picks one seed for each clause, and dice
 * rolled from that seed fill the clause in. Shrinking drops seeds, and what is left is still a valid query.
 */
const seed = fc.noShrink(fc.noBias(fc.integer()));

/** Each value as likely as the next. */
const oneOf = (values) => fc.noBias(fc.constantFrom(...values));

class Dice {
  constructor(state) {
    this.state = state;
  }

  /** A whole number from 0 up to, and without, `limit`. */
  below(limit) {
    this.state = (this.state + 0x9e3779b9) | 0;
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit);
  }

  oneIn(times) {
    return this.below(times) === 0;
  }

  pick(options) {
    return options[this.below(options.length)];
  }

  /** Calls one of `[weight, make]`. A falsy weight rules an option out. */
  weighted(...options) {
    let left = this.below(options.reduce((total, [weight]) => total + (weight || 0), 0));
    return options.find(([weight]) => (left -= weight || 0) < 0)[1]();
  }

  several(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }
}

module.exports = { seed, oneOf, Dice };
