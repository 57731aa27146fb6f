import { setTimeout as sleep } from 'node:timers/promises';
import type * as lsp from 'vscode-languageserver';
import { DiagnosticSeverity } from 'vscode-languageserver';
import { describeError, MACRO_ERROR } from '../../translate/index.js';
import { rangeIn, spanIn, type TranslatedDocument } from '../translated-document.js';
import type { Translations } from '../translations.js';
import type { ProjectFeature } from './feature.js';

function macroErrors({ source, translation }: TranslatedDocument): lsp.Diagnostic[] {
  return translation.errors().map((error) => ({
    range: rangeIn(source, error),
    severity: DiagnosticSeverity.Error,
    code: MACRO_ERROR,
    source: 'ts',
    message: describeError(error),
  }));
}

function placeOf({ range, code }: lsp.Diagnostic, document: TranslatedDocument): lsp.Range | undefined {
  const span = document.translation.locateError(spanIn(document.virtual, range), Number(code));
  return span && rangeIn(document.source, span);
}

export function diagnosticsInSource(
  found: readonly lsp.Diagnostic[],
  uri: string,
  translations: Translations,
): lsp.Diagnostic[] {
  const document = translations.get(uri);
  return found.flatMap((diagnostic) => {
    const range = document ? placeOf(diagnostic, document) : diagnostic.range;
    const relatedInformation = diagnostic.relatedInformation?.map((related) => ({
      ...related,
      location: translations.roughly(related.location),
    }));
    return range ? { ...diagnostic, range, relatedInformation } : [];
  });
}

export const diagnostics: ProjectFeature<lsp.DocumentDiagnosticParams, lsp.DocumentDiagnosticReport> = async (
  params,
  { ask, translations },
) => {
  const { uri } = params.textDocument;
  const document = translations.get(uri);
  const [report, ofMacros] = await Promise.all([
    ask<lsp.DocumentDiagnosticReport>(params),
    // The pause lets the request leave, so that the server checks while the macros compile.
    document ? sleep(2).then(() => macroErrors(document)) : [],
  ]);
  if (report?.kind !== 'full') return report;
  return { ...report, items: [...ofMacros, ...diagnosticsInSource(report.items, uri, translations)] };
};
