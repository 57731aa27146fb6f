// tsserver looks a plugin up by its path and ignores `exports`, so `oql.macro/typescript` must be a real file.
module.exports = require('./dist/typing/editor/plugin.js');
