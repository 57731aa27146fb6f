#!/usr/bin/env node
import { accessTo, findTypeScript, NOT_INSTALLED } from '../project-typescript.js';
import { hasFlag, isBuild } from './flags.js';
import { UsageError } from './usage-error.js';

const HELP = `oql-check: tsc --noEmit, with types inside the text of queries and pipelines

Usage: oql-check [-p PROJECT] [--pretty] [--watch] [other options of tsc]
       oql-check --build [PROJECT]...

It runs the TypeScript that your project has installed, 5.9 or later, and gives the output and the exit code of tsc.
Run tsc --help for the options.
`;

async function main(args: string[]): Promise<void> {
  if (args.includes('--help') || args.includes('-h')) return void process.stdout.write(HELP);
  const project = args.find((_, index) => /^(-p|--project)$/i.test(args[index - 1] ?? ''));
  const typescript = findTypeScript(['.', project ?? '.']);
  if (!typescript) throw new UsageError(NOT_INSTALLED);
  const access = accessTo(typescript.version);
  if (!access) {
    throw new UsageError(
      `TypeScript ${typescript.version} is not supported. Install 5.9, 6, or 7.1 or later. Only this check needs it: the macros build with the TypeScript that you have.`,
    );
  }
  if (isBuild(args) && hasFlag(args, 'clean')) {
    throw new UsageError(
      '--build leaves no files, so there is nothing to clean. For those of tsc, run `tsc -b --clean`.',
    );
  }
  if (access === 'volar') (await import('./volar-tsc.js')).runTsc(typescript.require.resolve('./lib/_tsc.js'), args);
  else process.exitCode = await (await import('./native-tsc.js')).runNativeTsc(typescript, args);
}

main(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof UsageError)) throw error;
  console.error(`oql-check: ${error.message}`);
  process.exitCode = 1;
});
