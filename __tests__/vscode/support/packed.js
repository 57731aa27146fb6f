const fs = require('node:fs');
const path = require('node:path');
const { Project, temporaryFolder } = require('../../support/pack.js');
const { EXTENSION, requireTool } = require('./tools.js');

/** Gives the path of a fresh .vsix. */
function packExtension() {
  new Project(EXTENSION).run('npm', ['run', 'package']);
  return path.join(EXTENSION, 'oql-macro.vsix');
}

/** Unpacks the extension outside the checkout, as VS Code does, and gives its folder. */
function unpackExtension() {
  const target = new Project(temporaryFolder('extension'));
  const entries = Object.entries(requireTool('fflate').unzipSync(fs.readFileSync(packExtension())));
  target.write(Object.fromEntries(entries.map(([name, bytes]) => [name, Buffer.from(bytes).toString()])));
  return target.path('extension');
}

module.exports = { packExtension, unpackExtension };
