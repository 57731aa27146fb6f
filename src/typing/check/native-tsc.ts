// Checks with TypeScript 7, whose compiler is a native program that Volar cannot patch, through its API.
import { spawnSync } from 'node:child_process';
import type { InstalledTypeScript } from '../project-typescript.js';
import { errorSummary } from './error-summary.js';
import { hasFlag, isBuild } from './flags.js';
import type { Diagnostic } from './native-api.js';
import { NativeCompiler, type Project } from './native-compiler.js';
import { projectsToBuild, singleProject } from './native-projects.js';
import { UsageError } from './usage-error.js';

/** The exit code of `tsc --noEmit` when it has found errors. */
const FOUND_ERRORS = 2;

/** Gives the exit code. */
export async function runNativeTsc(typescript: InstalledTypeScript, args: readonly string[]): Promise<number> {
  if (hasFlag(args, 'w', 'watch')) {
    throw new UsageError('--watch needs TypeScript 5.9 or 6. With TypeScript 7, run `oql-check` for each check.');
  }
  const compiler = await NativeCompiler.start(typescript, hasFlag(args, 'runExternalCode'));
  try {
    const projects = (isBuild(args) ? projectsToBuild : singleProject)(compiler.api, args);
    if (!projects) {
      const writeNothing = isBuild(args) ? '--dry' : '--noEmit';
      return spawnSync(process.execPath, [typescript.tsc, ...args, writeNothing], { stdio: 'inherit' }).status ?? 1;
    }
    const diagnostics: Diagnostic[] = [];
    for (const project of projects) {
      if (diagnostics.length > 0 && hasFlag(args, 'stopBuildOnErrors')) break;
      diagnostics.push(...compiler.check(project));
    }
    if (diagnostics.length === 0) return 0;
    process.stdout.write(format(compiler, diagnostics, projects.at(-1)!));
    return FOUND_ERRORS;
  } finally {
    compiler.api.close();
  }
}

function format({ sync, api }: NativeCompiler, diagnostics: readonly Diagnostic[], project: Project): string {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  const asked = project.overrides.pretty ?? project.config.options.pretty;
  return (asked ?? (!NO_COLOR && (FORCE_COLOR || process.stdout.isTTY)))
    ? `${sync.formatDiagnosticsWithColorAndContext(diagnostics, api)}\n${errorSummary(diagnostics)}`
    : sync.formatDiagnostics(diagnostics, api);
}
