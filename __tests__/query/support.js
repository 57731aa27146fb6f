const { compileError, run } = require('../support/compile.js');

/** The value of an expression that may use `oql` and the given variables. */
const evaluate = (code, globals) => run(`import oql from 'oql.macro'; export default ${code};`, { globals }).default;

/** The three ways in which a query is compiled. Each gives the rows of `text`, or a promise of them. */
const PATHS = {
  fused: (text, globals) => evaluate(`oql\`${text}\`.toArray()`, globals),
  stored: (text, globals) => evaluate(`oql\`${text}\``, globals).toArray(),
  async: (text, globals) => evaluate(`oql.async\`${text}\``, globals).toArray(),
};

/** Defines the tests of `define` once for each path. It gets an async function from text and variables to rows. */
function onEveryPath(define) {
  describe.each(Object.keys(PATHS))('%s', (path) => define(async (text, globals) => PATHS[path](text, globals)));
}

/** An iterable over `items` that writes each open, pull and close to `log`. */
function watched(items, log, name = '') {
  return {
    [Symbol.iterator]() {
      const iterator = items[Symbol.iterator]();
      log.push(`open${name}`);
      return {
        next: () => (log.push(`pull${name}`), iterator.next()),
        return: () => (log.push(`close${name}`), {}),
      };
    },
  };
}

const errorOf = (code) => compileError(`import oql from 'oql.macro';\n${code}`);

module.exports = { evaluate, onEveryPath, watched, errorOf };
