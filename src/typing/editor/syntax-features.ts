import type { Language } from '@volar/language-core';
import type ts from 'typescript';

/** The features that go by the text of one file. Each takes the file's name first. */
const FEATURES = [
  'commentSelection',
  'getBraceMatchingAtPosition',
  'getBreakpointStatementAtPosition',
  'getDocCommentTemplateAtPosition',
  'getEncodedSyntacticClassifications',
  'getFormattingEditsAfterKeystroke',
  'getFormattingEditsForDocument',
  'getFormattingEditsForRange',
  'getIndentationAtPosition',
  'getJsxClosingTagAtPosition',
  'getLinkedEditingRangeAtPosition',
  'getNameOrDottedNameSpan',
  'getNavigationBarItems',
  'getNavigationTree',
  'getOutliningSpans',
  'getSmartSelectionRange',
  'getSpanOfEnclosingComment',
  'getSyntacticClassifications',
  'isValidBraceCompletionAtPosition',
  'toggleLineComment',
  'toggleMultilineComment',
  'uncommentSelection',
] as const satisfies (keyof ts.LanguageService)[];

/** Outline, folding, formatting and the like are answered from the user's own text, where Volar would give nothing. */
export function syntaxFeatures(
  typescript: typeof ts,
  service: ts.LanguageService,
  language: Language<string>,
): Partial<ts.LanguageService> {
  let snapshot: ts.IScriptSnapshot | undefined;
  let version = 0;
  const host: ts.LanguageServiceHost = {
    getCompilationSettings: () => ({ allowJs: true }),
    getScriptFileNames: () => [],
    getScriptVersion: () => String(version),
    getScriptSnapshot: () => snapshot,
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => 'lib.d.ts',
    readFile: () => undefined,
    fileExists: () => false,
  };
  const original = typescript.createLanguageService(host, undefined, typescript.LanguageServiceMode.Syntactic);

  const serviceFor = (fileName: string): ts.LanguageService => {
    const script = language.scripts.get(fileName);
    if (!script?.generated) return service;
    if (script.snapshot !== snapshot) [snapshot, version] = [script.snapshot, version + 1];
    return original;
  };
  return Object.fromEntries(
    FEATURES.map((name) => [
      name,
      (fileName: string, ...rest: unknown[]) => {
        const target = serviceFor(fileName);
        return Reflect.apply(target[name], target, [fileName, ...rest]) as unknown;
      },
    ]),
  );
}
