// Which projects a command line asks TypeScript 7 to check. Each function gives `undefined` where `tsc` would check
// nothing, and so can answer for itself: a bad option, `--version`, a missing project, a circle of references.
import fs from 'node:fs';
import path from 'node:path';
import { hasFlag, isFlag } from './flags.js';
import { DECLARATIONS_ONLY } from './memory-outputs.js';
import type { Api, Options, ParsedCommandLine } from './native-api.js';
import type { Project } from './native-compiler.js';

const OPTIONS_THAT_CHECK_NOTHING = ['version', 'all', 'init', 'showConfig', 'listFilesOnly'];
/** The API parses only the options that `tsc` takes without `--build`. */
const BUILD_FLAGS = ['b', 'build', 'v', 'verbose', 'f', 'force', 'dry', 'stopBuildOnErrors', 'builders'];
const SHORT_NAMES: Record<string, string> = { target: 't', module: 'm' };

export function singleProject(api: Api, args: readonly string[]): Project[] | undefined {
  const command = parseCommand(api, args);
  if (!command) return undefined;
  const { project, ignoreConfig } = command.options;
  const configFile = project === undefined ? nearestConfig(process.cwd()) : configAt(project);
  if (command.fileNames.length > 0) {
    return project || (configFile && !ignoreConfig) ? undefined : [{ config: command, ...overridesOf(args, command) }];
  }
  return configFile
    ? [{ configFile, config: api.parseConfigFile(configFile), ...overridesOf(args, command) }]
    : undefined;
}

/** Each project comes after those that it refers to. */
export function projectsToBuild(api: Api, args: readonly string[]): Project[] | undefined {
  const isOfBuild = (arg = ''): boolean => isFlag(arg, ...BUILD_FLAGS);
  const isItsValue = (arg: string, index: number): boolean => isOfBuild(args[index - 1]) && /^(true|false)$/.test(arg);
  const rest = args.filter(
    (arg, index) => !isOfBuild(arg) && !isItsValue(arg, index) && !isFlag(args[index - 1] ?? '', 'builders'),
  );
  const command = parseCommand(api, rest);
  if (!command || command.options.project || hasFlag(args, 'd', 'dry')) return undefined;

  const projects: Project[] = [];
  const isFinished = new Map<string, boolean>();
  const add = (name: string): boolean => {
    const configFile = configAt(path.resolve(name));
    if (!configFile) return false;
    if (isFinished.has(configFile)) return isFinished.get(configFile)!;
    isFinished.set(configFile, false);
    const config = api.parseConfigFile(configFile);
    const references = config.projectReferences ?? [];
    if (!references.every(({ path, circular }) => add(path) || circular)) return false;
    // Like `tsc`, read the declarations of other projects: their sources may mean something else under these options.
    const more = {
      disableSourceOfProjectReferenceRedirect: true,
      ...(config.options.composite ? DECLARATIONS_ONLY : {}),
    };
    const isOnlyList = config.fileNames.length === 0 && config.errors.length === 0;
    if (!isOnlyList) projects.push({ configFile, config, isOfBuild: true, ...overridesOf(args, command, more) });
    isFinished.set(configFile, true);
    return true;
  };
  return (command.fileNames.length > 0 ? command.fileNames : ['.']).every(add) ? projects : undefined;
}

function parseCommand(api: Api, args: readonly string[]): ParsedCommandLine | undefined {
  const command = api.parseCommandLine([...args, '--noEmit']);
  const checksNothing = command.errors.length > 0 || OPTIONS_THAT_CHECK_NOTHING.some((name) => command.options[name]);
  return checksNothing ? undefined : command;
}

function overridesOf(args: readonly string[], command: ParsedCommandLine, more?: Options): Omit<Project, 'config'> {
  const overrides = { ...command.options, ...more };
  // Parsing has turned the value of `--target` and its like into a number, and that of `--lib` into file names.
  const spelled = Object.entries(overrides).map(([name, value]) => {
    const written = args.findLast((_, index) => isFlag(args[index - 1] ?? '', name, SHORT_NAMES[name] ?? name));
    if (written && name === 'lib') return [name, written.split(',')];
    return [name, written && typeof value === 'number' && Number.isNaN(Number(written)) ? written : value];
  });
  return { overrides, rawOverrides: Object.fromEntries(spelled) as Options };
}

function configAt(project: string): string | undefined {
  const isFile = (name: string): boolean => fs.existsSync(name) && fs.statSync(name).isFile();
  return [project, path.join(project, 'tsconfig.json')].find(isFile);
}

function nearestConfig(folder: string): string | undefined {
  return configAt(folder) ?? (path.dirname(folder) === folder ? undefined : nearestConfig(path.dirname(folder)));
}
