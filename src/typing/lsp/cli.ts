#!/usr/bin/env node
import { Console } from 'node:console';
import { serve } from './session.js';

const HELP = `oql-lsp: the language server of TypeScript 7, with types inside the text of queries and pipelines

Usage: oql-lsp --stdio

Have your editor start it in place of \`tsc --lsp --stdio\`. It runs the TypeScript that your project has installed, 7.1 or later.
`;

const args = process.argv.slice(2);
if (args.includes('--help') || args.includes('-h')) {
  process.stdout.write(HELP);
} else if (args.includes('--stdio')) {
  // The user's own macros run in this process, and what they log must stay out of the protocol.
  globalThis.console = new Console(process.stderr);
  serve(process.stdin, process.stdout);
} else {
  process.stderr.write(`oql-lsp: --stdio is missing.\n\n${HELP}`);
  process.exitCode = 1;
}
