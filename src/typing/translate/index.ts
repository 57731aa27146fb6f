import path from 'node:path';
import type { MacroCall } from '../../expansion/call-site.js';
import { findImports, type MacroImport, type Resolver } from '../../expansion/imports.js';
import { MACRO_ENDING } from '../../expansion/macro-source.js';
import { resolverFor } from '../../expansion/resolve.js';
import { packages } from '../../hosts/packages.js';
import { dialectOf } from '../../text/embedded.js';
import { isMacroError, type MacroError } from '../../text/errors/index.js';
import { MacroText } from '../../text/macro-text.js';
import type { Dialect } from '../../text/scan/token.js';
import { SourceFile } from '../../text/source-file.js';
import { contains, spanOf, type Span } from '../../text/span.js';
import { PREFIX } from '../virtual/pieces.js';
import { VirtualFile } from '../virtual/virtual-file.js';
import { CallSites } from './call-sites.js';
import { compileErrors } from './compile-errors.js';
import { isTypeScript, parseHostFile } from './host-file.js';
import { isQuery } from './languages.js';
import { Rewriter } from './rewriter.js';
import type { FileContext } from './site-writer.js';
import { textOf, writeSite } from './site.js';

export interface TranslatedSite extends Span {
  text: MacroText;
  isQuery: boolean;
}

export interface Translation {
  /** The file in its own language, with each call site replaced by ordinary code of the same type. */
  virtual: VirtualFile;
  dialect: Dialect;
  /** Each call site comes before those in its text. */
  sites: TranslatedSite[];
  /** The macros' own compile errors. Worked out on first use. */
  errors(): MacroError[];
  /** Where to show an error that TypeScript found in the virtual code, if it is worth showing. */
  locateError(span: Span, errorCode: number): Span | undefined;
}

/** The number under which TypeScript shows every error of the macros. The message ends with the macro's own code. */
export const MACRO_ERROR = 990001;

export const describeError = ({ reason, code }: MacroError): string => `${reason} [${code}]`;

/** TypeScript's errors with lower numbers are of syntax. */
const FIRST_TYPE_ERROR = 2000;
const MACRO_IMPORT = new RegExp(`${MACRO_ENDING}['"]`);
const SCRIPT_NAME = /(?<!\.d)\.([cm]?[jt]s|[jt]sx)$/;

/** By its full path, which resolves under every `moduleResolution`. */
const HELPERS_FILE = JSON.stringify(path.join(__dirname, '../virtual/helpers.js').replaceAll('\\', '/'));
const HELPERS_TYPE = `import(${HELPERS_FILE}).Helpers`;

export const isScript = (fileName: string): boolean => SCRIPT_NAME.test(fileName);

/** A quick test that rules most files out. */
export const mayUseMacros = (code: string): boolean => MACRO_IMPORT.test(code);

/** Gives `undefined` for a file that imports none of our macros. */
export function translate(code: string, fileName: string): Translation | undefined {
  const file = new SourceFile(code, fileName);
  const host = mayUseMacros(code) ? parseHostFile(file) : undefined;
  if (!host) return undefined;

  let imports: MacroImport[] = [];
  let errors: MacroError[] | undefined;
  try {
    imports = findImports(host.program, tolerant(resolverFor(fileName, packages)));
    if (imports.length === 0) return undefined;
  } catch (error) {
    if (!isMacroError(error)) throw error;
    errors = [error];
  }

  const sites: TranslatedSite[] = [];
  const rewriter = new Rewriter(new CallSites(imports), (call: MacroCall, around) => {
    sites.push({ ...spanOf(call.place.node), text: textOf(call, context), isQuery: isQuery(call.macro) });
    return writeSite(context, call, around);
  });
  const context: FileContext = { file, parser: host.parser, rewriter };
  // Volar puts text before the virtual code, where a `#!` line would be an error.
  const text = new MacroText(code.replace(/^#!/, '//'));
  const body = rewriter.rewrite(text, { start: 0, end: code.length }, { node: host.program });
  const ending = { source: { start: code.length, end: code.length }, content: `\n;${helpersDeclaration(fileName)}\n` };
  const virtual = new VirtualFile(['\n', body, ending]);
  const allErrors = (): MacroError[] =>
    (errors ??= compileErrors(
      file,
      host,
      imports,
      sites.map(({ text }) => text),
      rewriter.earlyReturns.areUsed,
    ));
  return {
    virtual,
    dialect: dialectOf(host.parser.options),
    sites,
    errors: allErrors,
    locateError(span, errorCode) {
      const source = virtual.toSource(span);
      // A call site that does not compile shows only why. What was guessed for it may even upset TypeScript's parser.
      const site = sites.find((candidate) => contains(candidate, source));
      const isOfSyntax = host.isWhole && errorCode < FIRST_TYPE_ERROR;
      // A misuse just outside the text, such as `.length`, is TypeScript's error too, but only ours has the mend.
      const isOfUse = (error: Span): boolean => contains(source, error) && !sites.some((each) => contains(each, error));
      const explains = (error: Span): boolean => isOfSyntax || (site ? contains(site, error) : isOfUse(error));
      const isMuted = virtual.isMuted(span, errorCode) || allErrors().some(explains);
      return isMuted ? undefined : source;
    },
  };
}

/** A function, because it is hoisted, and leaves a CommonJS file CommonJS. The `void` counts as its use. */
function helpersDeclaration(fileName: string): string {
  return isTypeScript(fileName)
    ? `declare function ${PREFIX}(): ${HELPERS_TYPE}; void ${PREFIX};`
    : `\n/** @returns {${HELPERS_TYPE}} */ function ${PREFIX}() { throw 0; } void ${PREFIX};`;
}

/** Someone else's macro that fails to load is no reason to give up on the file. The build reports it. */
function tolerant(resolve: Resolver): Resolver {
  return (source) => {
    try {
      return resolve(source);
    } catch {
      return undefined;
    }
  };
}
