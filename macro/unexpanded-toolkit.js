// The toolkit outside Node.js. A bundler only gets here through a `*.macro.js` file that no build step expanded.
const { unexpanded } = require('../dist/expansion/unexpanded.js');

exports.branchingParser = () => ({ parse: unexpanded, stringify: unexpanded });
exports.defineMacro = () => unexpanded;
