// Runs the `tsc` of TypeScript 5.9 or 6, patched by Volar. The patched code requires this module for two of its exports.
import type { Language } from '@volar/language-core';
import * as volar from '@volar/typescript/lib/node/proxyCreateProgram.js';
import { transformDiagnostic } from '@volar/typescript/lib/node/transform.js';
import { transformTscContent } from '@volar/typescript/lib/quickstart/runTsc.js';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import type ts from 'typescript';
import { languagePlugin, macroDiagnostics, setUpLanguage } from '../volar/language.js';
import { isBuild } from './flags.js';
import { emitOnlyDeclarations, keepOutputsInMemory } from './volar-build.js';

export const { releaseRemovedProjects } = volar;

/**
 * What Volar needs from inside `tsc`, as code that runs there. Its default reaches in with `eval`, which slows the whole
 * compiler down. Anything else that a later Volar asks for comes from the library build.
 */
const COMPILER = `new Proxy({ sys, createSourceFile, createModuleResolutionCache }, {
  get: (known, name) => known[name] ?? require('./typescript.js')[name],
})`;

/** Volar's own `runTsc` does the same, but leaves no way to add the macros' errors to the program. */
export function runTsc(tscPath: string, args: readonly string[]): void {
  // Virtual code must never be emitted. The last mention of an option wins.
  process.argv = [process.argv[0], tscPath, ...args, '--noEmit'];
  const code = transformTscContent(fs.readFileSync(tscPath, 'utf8'), __filename, [], [], __filename, COMPILER);
  const variables = { require: createRequire(tscPath), __filename: tscPath, __dirname: path.dirname(tscPath) };
  vm.compileFunction(code, Object.keys(variables), { filename: tscPath })(...Object.values(variables));
}

/** Goes into the build info, so that `--incremental` never trusts what plain `tsc` or another release found. */
export function getLanguagePluginsVersion(): string {
  return `oql.macro@${(createRequire(__filename)('../../../package.json') as { version: string }).version}`;
}

export function proxyCreateProgram(typescript: typeof ts, original: typeof ts.createProgram): typeof ts.createProgram {
  const builds = isBuild(typescript.sys.args);
  if (builds) keepOutputsInMemory(typescript.sys);
  const languages = new WeakMap<ts.CompilerOptions, Language<string>>();
  const createProgram = volar.proxyCreateProgram(typescript, original, (_, { options }) => ({
    languagePlugins: [languagePlugin],
    setup(language) {
      setUpLanguage(language);
      languages.set(options, language);
    },
  }));
  return new Proxy(createProgram, {
    apply(target, self, args: [ts.CreateProgramOptions]) {
      if (builds) emitOnlyDeclarations(args[0].options);
      const program = Reflect.apply(target, self, args) as ts.Program;
      const language = languages.get(args[0].options)!;
      addMacroErrors(program, language);
      mapDeclarationErrors(program, language);
      return program;
    },
  });
}

function addMacroErrors(program: ts.Program, language: Language<string>): void {
  const errorsIn = (file: ts.SourceFile): ts.Diagnostic[] => {
    const errors = macroDiagnostics(language, file);
    // Asking by path makes Volar put the user's own text back, for `--pretty` to quote.
    if (errors.length > 0) program.getSourceFileByPath((file as ts.SourceFile & { path: ts.Path }).path);
    return errors;
  };
  // `--incremental` and `--watch` call the second, which is internal, in place of the first.
  for (const name of ['getSemanticDiagnostics', 'getBindAndCheckDiagnostics' as 'getSemanticDiagnostics'] as const) {
    const getDiagnostics = program[name];
    program[name] = (file, ...rest) => [
      ...getDiagnostics(file, ...rest),
      ...(file ? [file] : program.getSourceFiles()).flatMap(errorsIn),
    ];
  }
}

/** Volar leaves these, which `declaration` turns on, at their positions in the virtual code. */
function mapDeclarationErrors(program: ts.Program, language: Language<string>): void {
  const { getDeclarationDiagnostics } = program;
  program.getDeclarationDiagnostics = (...args) =>
    getDeclarationDiagnostics(...args).flatMap((error) => transformDiagnostic(language, error, program, true) ?? []);
}
