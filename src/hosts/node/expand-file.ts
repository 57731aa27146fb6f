import fs from 'node:fs';
import path from 'node:path';
import { isProcessMeasured } from '../../expansion/coverage/tools.js';
import { SCRIPT_FILE } from '../files.js';
import { MACRO_MENTION } from '../macro-mentions.js';

const { readFileSync } = fs;
let isExpanding = false;
/** A CommonJS file passes both hooks, one after the other. */
let last: { filename: string; code: string; expanded: string | undefined } | undefined;

/** Dependencies are published compiled. And what loads during an expansion is the compiler or a macro. */
const isUsersScript = (filename: string): boolean =>
  !isExpanding && SCRIPT_FILE.test(filename) && !filename.split(path.sep).includes('node_modules');

/** The expansion of a script, with its source map, if it imports a macro. The compiler loads on first need. */
export function expandForNode(filename: string): string | undefined {
  if (!isUsersScript(filename) || !fs.existsSync(filename)) return undefined;
  const code = readFileSync(filename, 'utf8');
  if (!MACRO_MENTION.test(code)) return undefined;
  if (last?.filename !== filename || last.code !== code) last = { filename, code, expanded: expand(filename, code) };
  return last.expanded;
}

function expand(filename: string, code: string): string | undefined {
  isExpanding = true;
  try {
    /* eslint-disable @typescript-eslint/no-require-imports -- A hook cannot await, and most runs need no compiler. */
    const { expandModule } = require('../expand-module.js') as typeof import('../expand-module.js');
    const { withInlineMap } = require('../source/expand.js') as typeof import('../source/expand.js');
    /* eslint-enable @typescript-eslint/no-require-imports */
    const expanded = expandModule(code, { filename, measuresCoverage: isProcessMeasured() });
    return expanded && withInlineMap(expanded);
  } catch (error) {
    // Node.js prints the stack, where the compiler's frames would push the user's line off the screen.
    if (error instanceof Error && error.name === 'MacroError') error.stack = String(error);
    throw error;
  } finally {
    isExpanding = false;
  }
}
