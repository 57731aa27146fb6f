const fs = require('node:fs');
const path = require('node:path');
const { createProject } = require('../../support/pack.js');

const checkout = path.join(__dirname, '../../..');

/** Copies a folder of the checkout into a project. */
function copyInto(project, source, target = '.') {
  const filter = (file) => !['node_modules', '.next'].includes(path.basename(file));
  fs.cpSync(path.join(checkout, source), project.path(target), { recursive: true, filter });
}

/** Installs the project in a folder of the checkout somewhere else, with the packed package and a toolkit macro. */
function installProject(folder) {
  const project = createProject({ template: path.join(checkout, folder) });
  copyInto(project, '__tests__/hosts/macros', 'macros');
  return project;
}

/** The text of every script below a folder. */
function scriptsIn(folder) {
  const scripts = fs.readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
  expect(scripts).not.toEqual([]);
  return scripts.map((name) => fs.readFileSync(path.join(folder, name), 'utf8')).join('\n');
}

/** Strings that survive minifying in Babel's parser and types, and in this package's compiler. */
const COMPILER_CODE = /TaggedTemplateExpression|BABEL_PARSER|isBabelMacro/;

/** The message of a macro that no build step expanded. */
const MISSING_SET_UP = /the build did not expand it.*'oql\.macro\/babel'.*withOql/;

module.exports = { copyInto, installProject, scriptsIn, COMPILER_CODE, MISSING_SET_UP };
