import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Span } from '../../text/span.js';
import type { Expanded, ExpandedScript } from '../source/expand.js';

/** A line of output, with the places in the component that its parts come from. */
interface Line {
  text: string;
  segments: SourceMapSegment[];
}

/** A script's expansion, printed on the lines that the script has in its component. */
export interface Replacement extends Span {
  expanded: ExpandedScript;
}

const lineAt = (code: string, offset: number): number => code.slice(0, offset).split('\n').length - 1;

function append(line: Line, { text, segments }: Line): Line {
  for (const [column, ...origin] of segments) line.segments.push([line.text.length + column, ...origin]);
  line.text += text;
  return line;
}

/** The lines of a part of the component that stays as it is. */
function keptLines(code: string, { start, end }: Span): Line[] {
  const firstLine = lineAt(code, start);
  const firstColumn = start - (code.slice(0, start).lastIndexOf('\n') + 1);
  const lines = code.slice(start, end).split('\n');
  return lines.map((text, row) => {
    const shift = row === 0 ? firstColumn : 0;
    const words = Array.from(text.matchAll(/\w+|\S/g), ({ index }) => index);
    return { text, segments: words.map((column) => [column, 0, firstLine + row, column + shift]) };
  });
}

function expandedLines(code: string, { start, end, expanded }: Replacement): Line[] {
  const mappings = decode(expanded.map.mappings);
  const lines = expanded.code.split('\n').map((text, row) => ({
    // Such a string would end the block.
    text: text.replaceAll('</script', '<\\/script'),
    // The names belong to each script's own map.
    segments: (mappings[row] ?? []).map((segment) => segment.slice(0, 4) as SourceMapSegment),
  }));
  if (!expanded.keepsLines) return [{ text: '', segments: [] }, ...lines, { text: '', segments: [] }];
  // The helpers' import is printed on the file's first line. It goes to the script's own first line of code.
  const [firstLine, lastLine] = [lineAt(code, start), lineAt(code, end)];
  while (lines.length <= lastLine) lines.push({ text: '', segments: [] });
  const opening: Line[] =
    firstLine < lastLine && /^\s*\n/.test(code.slice(start, end)) ? [{ text: '', segments: [] }] : [];
  const head = lines.splice(0, firstLine + opening.length + 1).reduce(append);
  // A fence must begin its line, and a closing tag must not fall into a comment.
  if (code[end - 1] === '\n' && (lines.at(-1) ?? head).text !== '') lines.push({ text: '', segments: [] });
  return [...opening, head, ...lines];
}

/** Puts expanded scripts, in the order of the text, into their component. One source map covers the whole. */
export function splice(code: string, filename: string, replacements: readonly Replacement[]): Expanded {
  const lines: Line[] = [{ text: '', segments: [] }];
  const add = ([first, ...others]: Line[]): void => {
    append(lines.at(-1)!, first);
    for (const line of others) lines.push(line);
  };
  let start = 0;
  for (const replacement of replacements) {
    add(keptLines(code, { start, end: replacement.start }));
    add(expandedLines(code, replacement));
    start = replacement.end;
  }
  add(keptLines(code, { start, end: code.length }));

  const mappings = encode(lines.map(({ segments }) => segments));
  return {
    code: lines.map(({ text }) => text).join('\n'),
    map: { version: 3, file: filename, sources: [filename], sourcesContent: [code], names: [], mappings },
  };
}
