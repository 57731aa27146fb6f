import type * as t from '@babel/types';
import type { SourceFile } from './source-file.js';
import { spanOf, type Span } from './span.js';

/** The text of one call site. Offsets count in `value`; `locate` leads back to the file. */
export class MacroText {
  /** The comments that the scanner has passed, by where they start. */
  readonly comments = new Map<number, Span>();

  constructor(
    /** The text as the user meant it: unescaped, with each hole standing as it was written. */
    readonly value: string,
    readonly holes: readonly Span[] = [],
    /** The file offset of each character and of the end. Without them, the text is its own file. */
    private readonly offsets?: readonly number[],
  ) {}

  slice({ start, end }: Span): string {
    return this.value.slice(start, end);
  }

  offsetAt(index: number): number {
    return this.offsets ? this.offsets[Math.min(index, this.value.length)] : index;
  }

  locate({ start, end }: Span): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }
}

/** How a literal was written, and the file offset of each of its characters. */
interface Spelling {
  source: string;
  offsetAt(index: number): number;
}

/**
 * The spelling of a literal that was itself parsed from macro text, and so is no plain slice of the file. It is plain
 * data in the node's `extra`, so that it survives when the node is copied.
 */
export interface NestedSpelling {
  source: string;
  offsets: readonly number[];
}

function spellingOf(node: t.Node, file: SourceFile): Spelling {
  const nested = node.extra?.spelling as NestedSpelling | undefined;
  if (nested) return { source: nested.source, offsetAt: (index) => nested.offsets[index] };
  const { start, end } = spanOf(node);
  return { source: file.code.slice(start, end), offsetAt: (index) => start + index };
}

class TextBuilder {
  value = '';
  readonly offsets: number[] = [];

  add(characters: string, offset: number): void {
    this.value += characters;
    for (let count = characters.length; count > 0; count--) this.offsets.push(offset);
  }

  /** Copies `source` from `start` to `end`, with each match of `escapes` decoded. */
  addDecoded(
    { source, offsetAt }: Spelling,
    { start, end }: Span,
    escapes: RegExp,
    decode: (escape: string) => string,
  ): void {
    for (let index = start; index < end;) {
      escapes.lastIndex = index;
      const escape = escapes.exec(source)?.[0];
      this.add(escape === undefined ? source[index] : decode(escape), offsetAt(index));
      index += escape?.length ?? 1;
    }
  }
}

const withUnixLineEnds = (source: string): string => source.replace(/\r\n?/g, '\n');

// `\\` is matched only so that its second backslash does not escape what follows.
const TEMPLATE_ESCAPE = /\\\\|\\`|\\\$\{|\r\n?/y;
const decodeTemplate = (escape: string): string =>
  escape[0] === '\r' ? '\n' : escape === '\\\\' ? escape : escape.slice(1);

export function readTemplate(template: t.TemplateLiteral, file: SourceFile): MacroText {
  const text = new TextBuilder();
  const holes: Span[] = [];
  const whole = spellingOf(template, file);
  let position = 1;
  let end = 0;
  template.quasis.forEach((quasi, index) => {
    let spelling = spellingOf(quasi, file);
    // A plugin that ran earlier may have rebuilt the template, which then has no place in the file.
    if (withUnixLineEnds(spelling.source) !== quasi.value.raw) {
      spelling = { source: quasi.value.raw, offsetAt: () => spanOf(template).start };
    }
    if (index > 0) {
      const start = position;
      while (position < whole.source.length && whole.offsetAt(position) < spelling.offsetAt(0)) position++;
      const written = whole.source.slice(start, position) || '${…}';
      holes.push({ start: text.value.length, end: text.value.length + written.length });
      text.add(written, end);
    }
    text.addDecoded(spelling, { start: 0, end: spelling.source.length }, TEMPLATE_ESCAPE, decodeTemplate);
    position += spelling.source.length;
    end = spelling.offsetAt(spelling.source.length);
  });
  return new MacroText(text.value, holes, [...text.offsets, end]);
}

const STRING_ESCAPE = /\\(?:u\{[\da-f]+\}|u[\da-f]{4}|x[\da-f]{2}|\r\n|[^])/iy;
const SIMPLE_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

function decodeString(escape: string): string {
  if (/[\n\r\u2028\u2029]/.test(escape)) return '';
  if (escape.length === 2) return SIMPLE_ESCAPES[escape[1]] ?? escape[1];
  return String.fromCodePoint(parseInt(escape.replace(/[^\da-f]/gi, ''), 16));
}

export function readString(literal: t.StringLiteral, file: SourceFile): MacroText {
  const spelling = spellingOf(literal, file);
  const end = spelling.source.length - 1;
  const text = new TextBuilder();
  text.addDecoded(spelling, { start: 1, end }, STRING_ESCAPE, decodeString);
  // The parser's value decides; decoding only finds the positions.
  const offsets =
    text.value === literal.value
      ? [...text.offsets, spelling.offsetAt(end)]
      : new Array<number>(literal.value.length + 1).fill(spanOf(literal).start);
  return new MacroText(literal.value, [], offsets);
}
