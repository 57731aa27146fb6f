// Not an entry of `typesVersions`: tsserver follows those when it looks for a plugin, and would run the declarations.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- the only way to re-export an `export =`
import plugin = require('./dist/typing/editor/plugin.js');

export = plugin;
