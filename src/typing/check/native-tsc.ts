// Checks with TypeScript 7, whose compiler is a native program that Volar cannot patch, through its API.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { errorSummary } from './error-summary.js';
import type { Api, Diagnostic, FsModule, ParsedCommandLine, SyncModule } from './native-api.js';
import { NativeFiles } from './native-files.js';
import { UsageError } from './usage-error.js';

const OPTIONS_THAT_CHECK_NOTHING = ['version', 'all', 'init', 'showConfig', 'listFilesOnly'];
/** The exit code of `tsc --noEmit` when it has found errors. */
const FOUND_ERRORS = 2;

/** `typescript` requires from inside that package. Gives the exit code. */
export async function runNativeTsc(typescript: NodeJS.Require, args: readonly string[]): Promise<number> {
  const refused = args.find((arg) => /^--?(w|watch|b|build)$/i.test(arg));
  if (refused) {
    throw new UsageError(
      `${refused} needs TypeScript 5.9 or 6. With TypeScript 7, run \`oql-check -p PROJECT\` for each check.`,
    );
  }
  const load = (name: string): Promise<unknown> => import(pathToFileURL(typescript.resolve(name)).href);
  const sync = (await load('typescript/sync')) as SyncModule;
  const { useOS } = ((await load('typescript/fs')) as FsModule).serverFS;

  const files = new NativeFiles();
  const untouched = 'directoryExists fileExists getAccessibleEntries realpath stat writeFile removeFile'.split(' ');
  const api = new sync.API({
    cwd: process.cwd(),
    fs: {
      ...Object.fromEntries(untouched.map((name) => [name, useOS])),
      readFile: (fileName: string) => files.read(fileName) ?? useOS,
    },
  });
  try {
    const project = projectFor(api, args);
    if (!project) {
      const tsc = path.join(path.dirname(typescript.resolve('./package.json')), 'bin/tsc');
      return spawnSync(process.execPath, [tsc, ...args, '--noEmit'], { stdio: 'inherit' }).status ?? 1;
    }
    const diagnostics = sync.sortAndDeduplicateDiagnostics(check(api, project, files));
    if (diagnostics.length === 0) return 0;
    const { NO_COLOR, FORCE_COLOR } = process.env;
    process.stdout.write(
      (project.options.pretty ?? (!NO_COLOR && (FORCE_COLOR || process.stdout.isTTY)))
        ? `${sync.formatDiagnosticsWithColorAndContext(diagnostics, api)}\n${errorSummary(diagnostics)}`
        : sync.formatDiagnostics(diagnostics, api),
    );
    return FOUND_ERRORS;
  } finally {
    api.close();
  }
}

/** Gives `undefined` where `tsc` would check nothing, and so can answer for itself: a bad option, `--version`. */
function projectFor(api: Api, args: readonly string[]): ParsedCommandLine | undefined {
  const command = api.parseCommandLine([...args, '--noEmit']);
  const { project, ignoreConfig } = command.options;
  if (command.errors.length > 0 || OPTIONS_THAT_CHECK_NOTHING.some((name) => command.options[name])) return undefined;

  const configFile = project === undefined ? nearestConfig(process.cwd()) : configAt(project);
  if (command.fileNames.length > 0) return project || (configFile && !ignoreConfig) ? undefined : command;
  if (!configFile) return undefined;
  const config = api.parseConfigFile(configFile);
  return { ...config, options: { ...config.options, ...command.options } };
}

function configAt(project: string): string | undefined {
  const isFile = (name: string): boolean => fs.existsSync(name) && fs.statSync(name).isFile();
  return [project, path.join(project, 'tsconfig.json')].find(isFile);
}

function nearestConfig(folder: string): string | undefined {
  return configAt(folder) ?? (path.dirname(folder) === folder ? undefined : nearestConfig(path.dirname(folder)));
}

/** As in `tsc`, each round runs only if the ones before it found nothing. */
function check(api: Api, project: ParsedCommandLine, files: NativeFiles): Diagnostic[] {
  const { fileNames, options, projectReferences, errors } = project;
  const program = api.createProgram(fileNames, options, { projectReferences, configFileParsingDiagnostics: errors });
  const rounds = [
    () => files.toSource(program.getSyntacticDiagnostics()),
    () => [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()],
    () => [...files.toSource(program.getSemanticDiagnostics()), ...files.macroErrors()],
    () => (options.declaration || options.composite ? files.toSource(program.getDeclarationDiagnostics()) : []),
  ];
  let found: Diagnostic[] = [];
  for (const round of rounds) if (found.length === 0) found = round();
  return [...program.getConfigFileParsingDiagnostics(), ...found];
}
