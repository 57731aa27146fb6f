const fs = require('node:fs');
const path = require('node:path');
const { Project, temporaryFolder } = require('../../support/pack.js');

const checkout = path.join(__dirname, '../../..');

/** A project with `files`, which finds the tools of this folder, and above them the checkout's own packages. */
function projectWith(files) {
  const around = temporaryFolder('tools');
  const project = new Project(path.join(around, 'project'));
  project.write({ 'package.json': { private: true }, ...files });
  fs.symlinkSync(path.join(checkout, 'node_modules'), path.join(around, 'node_modules'), 'junction');
  fs.symlinkSync(path.join(__dirname, '../node_modules'), project.path('node_modules'), 'junction');
  return project;
}

/** The command file of a package of the checkout. */
const binOf = (name) => path.join(checkout, 'node_modules', name, 'bin', `${name}.js`);

module.exports = { projectWith, binOf };
