// What `require` gives outside Node.js: stand-ins that name the missing set-up and pull no compiler into a bundle.
const { unexpanded } = require('../dist/expansion/unexpanded.js');

const names = [
  'default',
  'oql',
  'async',
  'pipe',
  'pipeRes',
  'pipeOpt',
  'pipeMaybe',
  'ignore',
  'flow',
  'orReturn',
  'someOrReturn',
];

module.exports = () => unexpanded();
for (const name of names) module.exports[name] = module.exports;
