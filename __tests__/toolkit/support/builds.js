const fs = require('node:fs');
const path = require('node:path');
const { root } = require('../../support/compile.js');
const { Project, cleanUp, temporaryFolder } = require('../../support/pack.js');

/**
 * Gives `builds(name, steps, check)`, which declares a test. A step is `{ files, input, filename, plugin }`, and `check`
 * gets the outcome of each: `{ value, imported, executed }` or `{ error }`. All tests of a file share one process, for speed.
 */
function buildTests() {
  const steps = [];
  let outcomes;
  beforeAll(() => {
    const project = new Project(temporaryFolder('builds'));
    fs.symlinkSync(path.join(root, 'node_modules'), project.path('node_modules'), 'junction');
    outcomes = JSON.parse(project.run('node', [path.join(__dirname, 'build.js')], { input: JSON.stringify(steps) }));
  });
  afterAll(cleanUp);
  return (name, ownSteps, check) => {
    const first = steps.length;
    const end = steps.push(...[ownSteps].flat().map((step) => ({ folder: `case-${first}`, ...step })));
    test(name, () => check(...outcomes.slice(first, end)));
  };
}

/** The definition of a macro for which `give x` is `x` times `factor`. */
const times = (factor, { grammar = 'give #', type = '' } = {}) => `defineMacro${type}({
  parser: branchingParser('${grammar}'),
  expand: ([{ captures }], { expression, types }) =>
    types.binaryExpression('*', expression(captures[0]), types.numericLiteral(${factor})),
})`;

const IMPORT = "import { branchingParser, defineMacro } from 'oql.macro/toolkit';\n";
const REQUIRE = "const { branchingParser, defineMacro } = require('oql.macro/toolkit');\n";

module.exports = { buildTests, times, IMPORT, REQUIRE };
