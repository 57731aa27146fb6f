import path from 'node:path';
import { importFrom, type InstalledTypeScript } from '../project-typescript.js';
import { MemoryOutputs } from './memory-outputs.js';
import type { Api, Diagnostic, FsModule, Options, ParsedCommandLine, Program, SyncModule } from './native-api.js';
import { NativeFiles } from './native-files.js';

/** Ends the name of a configuration that exists only in memory. */
const STAND_IN = '.oql-check.json';
/** "Referenced project may not disable emit" */
const REFERENCE_DOES_NOT_EMIT = 6310;
const KNOWN_FILE = /\.([cm]?[jt]s|[jt]sx|json)$/;

/** A project to check. */
export interface Project {
  configFile?: string;
  config: ParsedCommandLine;
  isOfBuild?: boolean;
  /** Laid over the options of `config`. */
  overrides: Options;
  /** The same, as a tsconfig.json would spell them. */
  rawOverrides: Options;
}

/** The compiler of TypeScript 7, through its API. It reads translated files, and writes only to memory. */
export class NativeCompiler {
  readonly api: Api;
  private readonly files = new NativeFiles();
  private readonly outputs = new MemoryOutputs();

  static async start(typescript: InstalledTypeScript, runExternalCode: boolean): Promise<NativeCompiler> {
    const { serverFS } = await importFrom<FsModule>(typescript, 'typescript/fs');
    const sync = await importFrom<SyncModule>(typescript, 'typescript/sync');
    return new NativeCompiler(sync, serverFS.useOS, runExternalCode);
  }

  private constructor(
    readonly sync: SyncModule,
    useOS: symbol,
    private readonly runExternalCode: boolean,
  ) {
    const { files, outputs } = this;
    this.api = new sync.API({
      cwd: process.cwd(),
      runExternalCode,
      fs: {
        readFile: (name: string) => outputs.get(name)?.text ?? files.read(name) ?? useOS,
        fileExists: (name: string) => outputs.get(name) !== undefined || useOS,
        directoryExists: (name: string) => outputs.hasFolder(name) || useOS,
        realpath: (name: string) => outputs.realpath(name) ?? useOS,
        getAccessibleEntries: useOS,
        stat: useOS,
        writeFile: useOS,
        removeFile: useOS,
      },
    });
  }

  /** As in `tsc`, each round runs only if the ones before it found nothing. */
  check(project: Project): Diagnostic[] {
    const { files } = this;
    const options = { ...project.config.options, ...project.overrides };
    const program = this.programOf(project, options);
    // Under `--build` every referenced project has emitted into memory, whatever its configuration says.
    const applies = ({ code }: Diagnostic): boolean => !project.isOfBuild || code !== REFERENCE_DOES_NOT_EMIT;
    const rounds = [
      () => files.toSource(program.getSyntacticDiagnostics()),
      () => [...program.getProgramDiagnostics(), ...program.getGlobalDiagnostics()].filter(applies).map(withoutStandIn),
      () => [...files.toSource(program.getSemanticDiagnostics()), ...files.macroErrors(program.getSourceFileNames())],
      () => (options.declaration || options.composite ? files.toSource(program.getDeclarationDiagnostics()) : []),
    ];
    let found: Diagnostic[] = [];
    for (const round of rounds) if (found.length === 0) found = round();
    if (!options.noEmit)
      for (const [name, { text }] of program.emitToString().outputFiles) this.outputs.write(name, text);
    return this.sync.sortAndDeduplicateDiagnostics([...project.config.errors, ...found]);
  }

  private programOf({ configFile, config, rawOverrides }: Project, options: Options): Program {
    const { fileNames, projectReferences, raw: { references, contentMappers } = {} } = config;
    const mayHaveMappers = this.runExternalCode || contentMappers || !fileNames.every((name) => KNOWN_FILE.test(name));
    if (!configFile || !mayHaveMappers) return this.api.createProgram(fileNames, options, { projectReferences });

    // Content mappers run only in a project that is opened by its configuration, and that takes no further options.
    const standIn = path.resolve(configFile + STAND_IN);
    const json = { extends: path.resolve(configFile), references, compilerOptions: rawOverrides };
    this.outputs.write(standIn, JSON.stringify(json));
    // Without the flag, all there is to report is that it is missing, at a place in the user's own configuration.
    const opened = this.runExternalCode ? standIn : path.resolve(configFile);
    return this.api.createSnapshot({ openProjects: [opened] }).getProjects()[0].program;
  }
}

function withoutStandIn(diagnostic: Diagnostic): Diagnostic {
  const { fileName, code, category, text, messageChain } = diagnostic;
  return fileName?.endsWith(STAND_IN) ? { pos: -1, end: -1, code, category, text, messageChain } : diagnostic;
}
