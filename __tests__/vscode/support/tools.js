const { createRequire } = require('node:module');
const path = require('node:path');

const EXTENSION = path.join(__dirname, '../../../editors/vscode');
/** The libraries of these tests are installed with the extension's. */
const requireTool = createRequire(path.join(EXTENSION, 'package.json'));

module.exports = { EXTENSION, requireTool };
