// Generated code is written twice over: `macro` for the compiler, and `plain` for the reference evaluator.

const spell = (macro, plain) => ({ macro, plain });
const spelling = (part, side) => (typeof part === 'object' ? part[side] : part);
const both = (write) => spell(write('macro'), write('plain'));

/** A template tag whose holes are code, strings or numbers. */
const code = (strings, ...parts) =>
  both((side) => String.raw({ raw: strings }, ...parts.map((part) => spelling(part, side))));

const list = (parts, separator) => both((side) => parts.map((part) => spelling(part, side)).join(separator));

/** The macro spelling of the first piece of code with the plain spelling of the second. */
const either = (macro, plain) => spell(spelling(macro, 'macro'), spelling(plain, 'plain'));

module.exports = { code, either, list };
