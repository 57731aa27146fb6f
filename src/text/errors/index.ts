import { codeFrameColumns } from '@babel/code-frame';
import type { SourceFile } from '../source-file.js';
import type { Span } from '../span.js';
import { callSiteMessages } from './call-site.js';
import { pipelineMessages } from './pipeline.js';
import { queryMessages } from './query.js';
import { slipMessages } from './slips.js';
import { textMessages } from './text.js';

/** The catalogue. A code is public and never changes; its wording may. */
export const messages = {
  ...callSiteMessages,
  ...textMessages,
  ...queryMessages,
  ...slipMessages,
  ...pipelineMessages,
};

export type ErrorCode = keyof typeof messages;

export class MacroError extends Error {
  // babel-plugin-macros passes an error with this name on unchanged.
  override name = 'MacroError';
  /** Offsets into the file, or into the string given to a toolkit parser. */
  readonly start: number;
  readonly end: number;
  /** What a grammar would have accepted here; `#` stands for a capture. */
  expected?: string[];
  file?: string;
  /** Both count from 1, as editors do. */
  line?: number;
  column?: number;
  /**
   * The same position in Babel's terms, which bundlers read: the column counts from 0. This is what tells a located
   * error, since Bun and Safari give every error a `line`.
   */
  loc?: { line: number; column: number };

  constructor(
    readonly code: ErrorCode,
    /** The message without the position and the code frame. */
    readonly reason: string,
    { start, end }: Span,
  ) {
    super(reason);
    this.start = start;
    this.end = end;
  }
}

export function macroError<Code extends ErrorCode>(
  code: Code,
  at: Span,
  ...details: Parameters<(typeof messages)[Code]>
): MacroError {
  return new MacroError(code, (messages[code] as (...details: unknown[]) => string)(...details), at);
}

/** Goes by shape, because a toolkit macro may come with its own copy of this package. */
export function isMacroError(error: unknown): error is MacroError {
  return (error as Error | undefined)?.name === 'MacroError' && typeof (error as MacroError).start === 'number';
}

/** Adds the file, line, column and code frame. */
export function showInFile(error: MacroError, file: SourceFile): MacroError {
  // Editors do not count a byte-order mark as a column.
  const mark = file.code.startsWith('\uFEFF') ? 1 : 0;
  const [start, end] = [error.start, error.end].map((offset) => {
    const { line, column } = file.position(offset);
    return { line, column: column + 1 - (line === 1 ? mark : 0) };
  });
  const where = `${file.name ?? 'unknown'}:${start.line}:${start.column}`;
  const frame = codeFrameColumns(file.code.slice(mark), { start, end });
  const message = `${error.reason} [${error.code}]\n--> ${where}\n${frame}`;
  error.stack = error.stack?.replace(error.message, () => message);
  return Object.assign(error, { message, file: file.name, ...start, loc: { ...start, column: start.column - 1 } });
}

/** Adds a line below the code frame. */
export function withNote(error: MacroError, note: string): MacroError {
  const message = `${error.message}\n${note}`;
  return Object.assign(error, { message, stack: error.stack?.replace(error.message, () => message) });
}
