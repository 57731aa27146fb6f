import type * as t from '@babel/types';
import type { Span } from './span.js';

type Position = t.SourceLocation['start'];

/** The user's file, for turning offsets into lines and columns. */
export class SourceFile {
  private lineStarts?: number[];

  constructor(
    readonly code: string,
    readonly name?: string,
  ) {}

  /** Lines count from 1 and columns from 0, as in Babel. */
  position(index: number): Position {
    const starts = (this.lineStarts ??= [
      0,
      ...Array.from(this.code.matchAll(/\r\n|[\n\r\u2028\u2029]/g), (end) => end.index + end[0].length),
    ]);
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= index) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: index - starts[low], index };
  }

  /** Gives a node its position, for source maps and errors. */
  locate<N extends t.Node>(node: N, { start, end }: Span): N {
    node.start = start;
    node.end = end;
    node.loc = { ...node.loc, start: this.position(start), end: this.position(end) } as t.SourceLocation;
    return node;
  }
}
