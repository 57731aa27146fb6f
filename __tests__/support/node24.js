const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const PREFIX = path.join(__dirname, '../../node_modules/.cache/node24');

/** The path of Node.js 24: the one in NODE_24, or the one that is running, or else conda-forge's. */
function findNode24() {
  if (process.env.NODE_24) return process.env.NODE_24;
  if (process.version.startsWith('v24.')) return process.execPath;
  const node = path.join(PREFIX, 'bin/node');
  if (fs.existsSync(node)) return node;
  const install = ['create', '--yes', '--quiet', '--prefix', PREFIX, '--channel', 'conda-forge', 'nodejs=24'];
  const { status, stderr, error } = spawnSync('micromamba', install, { encoding: 'utf8' });
  if (status === 0) return node;
  throw new Error(`This test needs Node.js 24. Set NODE_24 to its path, or install micromamba.\n${error ?? stderr}`);
}

/** Makes Node.js 24 the `node` of a project whose dependencies are installed. */
function useNode24(project) {
  fs.symlinkSync(findNode24(), project.path('node_modules/.bin/node'));
}

module.exports = { findNode24, useNode24 };
