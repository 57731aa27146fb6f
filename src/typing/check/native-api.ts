// The part of `typescript/sync` that the checker uses. This package is built with TypeScript 6, which lacks it.

export interface Position {
  line: number;
  character: number;
}

export interface Diagnostic {
  fileName?: string;
  pos: number;
  end: number;
  startPosition?: Position;
  endPosition?: Position;
  sourceLines?: { line: number; text: string }[];
  code: number;
  category: number;
  text: string;
  messageChain?: Diagnostic[];
  relatedInformation?: Diagnostic[];
}

export interface Options {
  [option: string]: unknown;
  project?: string;
  pretty?: boolean;
}

export interface ParsedCommandLine {
  fileNames: string[];
  options: Options;
  projectReferences?: { path: string; circular?: boolean }[];
  /** The JSON of a configuration. */
  raw?: Record<string, unknown>;
  errors: Diagnostic[];
}

export type Program = Record<
  `get${'Syntactic' | 'Program' | 'Global' | 'Semantic' | 'Declaration'}Diagnostics`,
  () => Diagnostic[]
> & { getSourceFileNames(): string[]; emitToString(): { outputFiles: ReadonlyMap<string, { text: string }> } };

export interface Api {
  parseCommandLine(args: readonly string[]): ParsedCommandLine;
  parseConfigFile(fileName: string): ParsedCommandLine;
  createProgram(fileNames: readonly string[], options: Options, more: { projectReferences?: unknown[] }): Program;
  createSnapshot(changes: { openProjects: string[] }): { getProjects(): { program: Program }[] };
  close(): void;
}

export interface SyncModule {
  API: new (options: { cwd: string; runExternalCode: boolean; fs: Record<string, unknown> }) => Api;
  sortAndDeduplicateDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[];
  formatDiagnostics(diagnostics: readonly Diagnostic[], host: Api): string;
  formatDiagnosticsWithColorAndContext(diagnostics: readonly Diagnostic[], host: Api): string;
}

export interface FsModule {
  serverFS: { useOS: symbol };
}
