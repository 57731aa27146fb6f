import fs from 'node:fs';
import { SourceFile } from '../../text/source-file.js';
import type { Span } from '../../text/span.js';
import { describeError, isScript, MACRO_ERROR, translate, type Translation } from '../translate/index.js';
import type { Diagnostic } from './native-api.js';

/** The translated files of one run on TypeScript 7, which reads them through `read`. */
export class NativeFiles {
  private readonly translated = new Map<string, { file: SourceFile; translation: Translation }>();

  /** The virtual code of a file, if it has any. */
  read(fileName: string): string | undefined {
    if (!isScript(fileName) || !fs.existsSync(fileName)) return undefined;
    const file = new SourceFile(fs.readFileSync(fileName, 'utf8').replace(/^\uFEFF/, ''), fileName);
    const translation = translate(file.code, fileName);
    if (translation) this.translated.set(fileName, { file, translation });
    return translation?.virtual.code;
  }

  macroErrors(fileNames: readonly string[]): Diagnostic[] {
    return fileNames
      .flatMap((name) => this.translated.get(name) ?? [])
      .flatMap(({ file, translation }) =>
        translation
          .errors()
          .map((error) => ({ code: MACRO_ERROR, category: 1, text: describeError(error), ...placeIn(file, error) })),
      );
  }

  /** Moves diagnostics from the virtual code to the user's. */
  toSource(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return diagnostics.flatMap((diagnostic) => {
      const relatedInformation = diagnostic.relatedInformation && this.toSource(diagnostic.relatedInformation);
      const { file, translation } = this.translated.get(diagnostic.fileName ?? '') ?? {};
      if (!file || !translation) return { ...diagnostic, relatedInformation };
      const span = translation.locateError({ start: diagnostic.pos, end: diagnostic.end }, diagnostic.code);
      return span ? { ...diagnostic, relatedInformation, ...placeIn(file, span) } : [];
    });
  }
}

function placeIn(file: SourceFile, span: Span): Omit<Diagnostic, 'code' | 'category' | 'text'> {
  const [start, end] = [span.start, span.end].map((offset) => {
    const { line, column } = file.position(offset);
    return { line: line - 1, character: column };
  });
  const sourceLines = file.code
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((text, line) => ({ line, text }))
    .slice(start.line, end.line + 1);
  // Like tsc, quote only the first two and the last two lines.
  sourceLines.splice(2, sourceLines.length - 4);
  return { fileName: file.name, pos: span.start, end: span.end, startPosition: start, endPosition: end, sourceLines };
}
