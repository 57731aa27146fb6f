import type { ScanSource } from './source.js';
import type { Token } from './token.js';
import { scanTypeArguments } from './type-arguments.js';

const TEXT = /[^<{]*/y;
const ATTRIBUTE_STRING = /"[^"]*"|'[^']*'/y;

/** Finds the end of the JSX element at `start`. `readBraces` reads each `{…}` of code in it. */
export function scanJsx(source: ScanSource, start: number, readBraces: (start: number) => Token): number {
  const { code } = source;

  const skipText = (from: number, pattern: RegExp): number => {
    const end = from + (source.match(pattern, from).length || (pattern === TEXT ? 0 : 1));
    source.refuseHoles({ start: from, end }, 'JSX text');
    return end;
  };

  const skipTag = (from: number): number => {
    for (let index = source.skipBlank(from + 1); index < code.length; index = source.skipBlank(index)) {
      if (code[index] === '>') return index + 1;
      if (code[index] === '{') index = readBraces(index).end;
      else if (code[index] === '<') index = scanTypeArguments(source, index) ?? index + 1;
      else index = skipText(index, ATTRIBUTE_STRING);
    }
    throw source.unterminated(from, 'JSX tag', '`>`');
  };

  for (let index = start, open = 0; index < code.length; index = skipText(index, TEXT)) {
    if (code[index] === '{') {
      index = readBraces(index).end;
      continue;
    }
    const closes = code[source.skipBlank(index + 1)] === '/';
    index = skipTag(index);
    open += closes ? -1 : code[index - 2] === '/' ? 0 : 1;
    if (open <= 0) return index;
  }
  throw source.unterminated(start, 'JSX element', 'closing tag');
}
