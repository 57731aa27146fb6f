const path = require('node:path');
const { Project, temporaryFolder } = require('../../support/pack.js');

/** What app.mjs, app.cjs and one-name.mjs of ../consumer print. */
const PRINTED = {
  totals: [
    ['Bo', 7],
    ['Al', 5],
  ],
  checked: [
    { ok: true, value: 2 },
    { ok: false, error: 'negative' },
  ],
};

/** Packs the package in `folder` as it stands, and gives the path of the tarball. */
function packFolder(folder) {
  const destination = temporaryFolder('tarball');
  const name = new Project(folder).run('npm', ['pack', '--ignore-scripts', '--pack-destination', destination]);
  return path.join(destination, name.trim());
}

const packPipeMacro = () => packFolder(path.join(__dirname, '../../../macro/pipe'));

module.exports = { PRINTED, packFolder, packPipeMacro };
