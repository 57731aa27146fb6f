#!/usr/bin/env node
import { createRequire } from 'node:module';
import path from 'node:path';
import { UsageError } from './usage-error.js';

const HELP = `oql-check: tsc --noEmit, with types inside the text of queries and pipelines

Usage: oql-check [-p PROJECT] [--pretty] [--watch] [other options of tsc]

It runs the TypeScript that your project has installed, 5.9 or later, and gives the output and the exit code of tsc.
Run tsc --help for the options.
`;

/** The project's own TypeScript: the one that `tsc` would be, or else the one beside the tsconfig.json or this package. */
function findTypeScript(args: readonly string[]): NodeJS.Require {
  const project = args.find((_, index) => /^(-p|--project)$/i.test(args[index - 1] ?? ''));
  for (const folder of ['.', project ?? '.', __dirname]) {
    try {
      return createRequire(createRequire(path.resolve(folder, 'index.js')).resolve('typescript/package.json'));
    } catch {
      // Try the next place.
    }
  }
  throw new UsageError('TypeScript is not installed. Run `npm install --save-dev typescript`.');
}

async function main(args: string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return void process.stdout.write(HELP);
  const typescript = findTypeScript(args);
  const { version } = typescript('./package.json') as { version: string };
  const [major, minor] = version.split('.').map(Number);
  if (major < 5 || (major === 5 && minor < 9) || (major === 7 && minor === 0)) {
    throw new UsageError(`TypeScript ${version} is not supported. Install 5.9, 6, or 7.1 or later.`);
  }
  if (major < 7) (await import('./volar-tsc.js')).runTsc(typescript.resolve('./lib/_tsc.js'), args);
  else process.exitCode = await (await import('./native-tsc.js')).runNativeTsc(typescript, args);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof UsageError)) throw error;
  console.error(`oql-check: ${error.message}`);
  process.exitCode = 1;
});
