// `oql.macro/register`: expands the macros of each file that Node.js loads, ahead of its type stripping and of tsx.
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { loadSync } from './node/import-hook.js';
import { hookRequire } from './node/require-hook.js';

const { registerHooks } = Module as { registerHooks?: (hooks: { load: typeof loadSync }) => void };

hookRequire();
if (registerHooks) registerHooks({ load: loadSync });
else Module.register(pathToFileURL(require.resolve('./node/import-hook.js')));
