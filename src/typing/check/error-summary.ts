import path from 'node:path';
import type { Diagnostic } from './native-api.js';

/** The lines that end the output of `tsc --pretty`. The API of TypeScript 7 formats all but these. */
export function errorSummary(diagnostics: readonly Diagnostic[]): string {
  const files = new Map<string, { firstError: string; count: number }>();
  for (const { fileName, startPosition } of diagnostics) {
    if (!fileName || !startPosition) continue;
    const firstError = `${path.relative('.', fileName).replaceAll('\\', '/')}\x1b[90m:${startPosition.line + 1}\x1b[0m`;
    if (!files.has(fileName)) files.set(fileName, { firstError, count: 0 });
    files.get(fileName)!.count++;
  }

  const { length } = diagnostics;
  const [first] = files.values();
  if (!first) return `\nFound ${length} ${length === 1 ? 'error' : 'errors'}.\n\n`;
  if (length === 1) return `\nFound 1 error in ${first.firstError}\n\n`;
  if (files.size === 1) return `\nFound ${length} errors in the same file, starting at: ${first.firstError}\n\n`;
  const rows = [...files.values()].map(({ firstError, count }) => `${String(count).padStart(6)}  ${firstError}\n`);
  return `\nFound ${length} errors in ${files.size} files.\n\nErrors  Files\n${rows.join('')}\n`;
}
