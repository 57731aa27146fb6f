import { SourceMap, type CodeInformation, type CodeMapping, type Language } from '@volar/language-core';
import type { IScriptSnapshot, LanguagePlugin, VirtualCode } from '@volar/language-core';
import type {} from '@volar/typescript';
import type ts from 'typescript';
import { describeError, isScript, MACRO_ERROR, mayUseMacros, translate, type Translation } from '../translate/index.js';

const ALL_FEATURES: CodeInformation = { verification: true, completion: true, semantic: true, navigation: true };

/** By the mappings made from it, which are all that Volar hands to a mapper. */
const translations = new WeakMap<readonly CodeMapping[], Translation>();

const contentOf = (snapshot: IScriptSnapshot): string => snapshot.getText(0, snapshot.getLength());

function virtualCodeOf(translation: Translation, languageId: string): VirtualCode {
  const { code, segments, links } = translation.virtual;
  const mappings = segments.map(({ start, end, sourceStart }) => ({
    sourceOffsets: [sourceStart],
    generatedOffsets: [start],
    lengths: [end - start],
    data: ALL_FEATURES,
  }));
  const linkedCodeMappings = links.map(([one, other]) => ({
    sourceOffsets: [one.start],
    generatedOffsets: [other.start],
    lengths: [one.end - one.start],
    data: undefined,
  }));
  translations.set(mappings, translation);
  const snapshot: IScriptSnapshot = {
    getText: (start, end) => code.slice(start, end),
    getLength: () => code.length,
    getChangeRange: () => undefined,
  };
  return { id: 'root', languageId, snapshot, mappings, linkedCodeMappings };
}

/** Volar drops an error that touches made-up code. This mapper lets the translation place each one. */
class ErrorMapper extends SourceMap<CodeInformation> {
  override *toSourceRange(
    ...args: Parameters<SourceMap<CodeInformation>['toSourceRange']>
  ): ReturnType<SourceMap<CodeInformation>['toSourceRange']> {
    const [start, end, , filter] = args;
    // Only the filter of an error asks `shouldReport`.
    let errorCode: string | number | undefined;
    filter?.({ verification: { shouldReport: (_, code) => ((errorCode = code), true) } });
    const translation = translations.get(this.mappings);
    if (errorCode === undefined || !translation) return yield* super.toSourceRange(...args);
    const source = translation.locateError({ start, end }, Number(errorCode));
    if (source) yield [source.start, source.end, this.mappings[0], this.mappings[0]];
  }
}

// The numbers are `ts.ScriptKind`, an enum that the code of `tsc` does not keep.
const SCRIPTS: Record<string, { extension: string; scriptKind: ts.ScriptKind }> = {
  javascript: { extension: '.js', scriptKind: 1 },
  javascriptreact: { extension: '.jsx', scriptKind: 2 },
  typescript: { extension: '.ts', scriptKind: 3 },
  typescriptreact: { extension: '.tsx', scriptKind: 4 },
};

export const languagePlugin: LanguagePlugin<string> = {
  getLanguageId: () => undefined,
  createVirtualCode(fileName, languageId, snapshot) {
    const translation = isScript(fileName) ? translate(contentOf(snapshot), fileName) : undefined;
    return translation && virtualCodeOf(translation, languageId);
  },
  typescript: { extraFileExtensions: [], getServiceScript: (code) => ({ code, ...SCRIPTS[code.languageId] }) },
};

/** Call it on each language that is made with `languagePlugin`. */
export function setUpLanguage(language: Language<string>): void {
  language.mapperFactory = (mappings) => new ErrorMapper(mappings);

  // Volar asks only once whether a file has virtual code, but a file can gain its first macro.
  const { scripts } = language;
  const set = scripts.set.bind(scripts);
  const plainSnapshots = new Map<string, IScriptSnapshot>();
  scripts.set = (id, snapshot, ...rest) => {
    const known = plainSnapshots.get(id);
    if (known && known !== snapshot && mayUseMacros(contentOf(snapshot))) scripts.delete(id);
    // The first call drops a file that has lost its last macro.
    const script = set(id, snapshot, ...rest) ?? set(id, snapshot, ...rest);
    if (script?.generated || !isScript(id)) plainSnapshots.delete(id);
    else plainSnapshots.set(id, snapshot);
    return script;
  };
}

export function translationOf(language: Language<string>, fileName: string): Translation | undefined {
  const mappings = language.scripts.get(fileName)?.generated?.root.mappings;
  return mappings && translations.get(mappings);
}

/** The macros' own errors in a file, in TypeScript's form. */
export function macroDiagnostics(language: Language<string>, file: ts.SourceFile): ts.Diagnostic[] {
  return (translationOf(language, file.fileName)?.errors() ?? []).map((error) => ({
    file,
    start: error.start,
    length: error.end - error.start,
    code: MACRO_ERROR,
    category: 1 satisfies ts.DiagnosticCategory.Error,
    messageText: describeError(error),
  }));
}
