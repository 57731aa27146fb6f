// Writes the folder that npm links as `pipe.macro`, which package.json names as a peer dependency.
// npm crashes on an upgrade if the old link into the package still suits the new version. So the folder's name holds the
// version, and `acceptDependencies`, without which `npm ls` calls the link invalid, accepts no other version.
const fs = require('node:fs');
const path = require('node:path');
const { peerDependencies } = require('../package.json');
const manifest = require('../macro/pipe/package.json');

function writeLinkedName(root) {
  const folder = path.join(root, peerDependencies['pipe.macro']);
  fs.cpSync(path.join(root, 'macro/pipe'), folder, {
    recursive: true,
    filter: (file) => !/(LICENSE|\.md)$/.test(file),
  });
  // The copy is inside its peer.
  fs.writeFileSync(
    path.join(folder, 'package.json'),
    `${JSON.stringify({ ...manifest, peerDependencies: undefined })}\n`,
  );
}

module.exports = { writeLinkedName };
