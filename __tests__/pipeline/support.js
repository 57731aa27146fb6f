const { compileError, expand, run } = require('../support/compile.js');

const IMPORTS =
  "import { pipe, pipeRes, pipeOpt, pipeMaybe, ignore, flow, orReturn, someOrReturn } from 'pipe.macro';\n";

/** The value of an expression that may use every macro. `globals` are the variables that it sees. */
const evaluate = (code, globals = {}, options = {}) =>
  run(`${IMPORTS}export default (${code});`, { globals, ...options }).default;

/** The expansion of statements, and the error in them. They stand from line 2. */
const expansionOf = (code, options) => expand(IMPORTS + code, options);
const errorIn = (code, options) => compileError(IMPORTS + code, options);

/** `«` and `»` mark what the error must underline. */
function expectError(marked, code, mend) {
  const error = errorIn(marked.replace(/[«»]/g, ''));
  const { name, line, column, start, end } = error;
  expect({ name, code: error.code, line, column, length: end - start }).toEqual({
    name: 'MacroError',
    code,
    line: 2,
    column: marked.indexOf('«') + 1,
    length: marked.indexOf('»') - marked.indexOf('«') - 1,
  });
  expect(error.reason).toContain(mend);
}

/** `log(x)` notes `x` and gives it, or gives its second argument. */
function logger() {
  const log = (entry, value = entry) => (log.entries.push(entry), value);
  return Object.assign(log, { entries: [] });
}

module.exports = { IMPORTS, expectError, evaluate, expansionOf, errorIn, logger };
