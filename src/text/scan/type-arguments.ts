import { NUMBER, STRING, WORD } from './lexemes.js';
import type { ScanSource } from './source.js';

const TYPE_OPERATORS = new Set(
  'keyof typeof readonly unique infer new abstract extends const in out is asserts as'.split(' '),
);
const TYPE_PUNCTUATION = /=>|\.\.\.|&&|\|\||[=<>!]=|[^]/y;
const TEMPLATE_TYPE = /`[^`]*`/y;
/** Bounds the look-ahead, which would otherwise make `a < b < c < …` quadratic. */
const MOST_OPEN = 32;

/**
 * If what starts with the `<` at `start` could be a list of types: where it ends, and whether it has a comma outside
 * its brackets.
 */
export function scanTypeArguments(source: ScanSource, start: number): { end: number; several: boolean } | undefined {
  const closers: string[] = [];
  let afterName = false;
  let several = false;
  for (let index = start; index < source.code.length; index = source.skipBlank(index)) {
    const atom = [WORD, NUMBER, STRING, TEMPLATE_TYPE].map((pattern) => source.match(pattern, index)).find(Boolean);
    const value = atom ?? source.match(TYPE_PUNCTUATION, index);
    index += value.length;
    const isName = atom !== undefined && !TYPE_OPERATORS.has(atom);
    if (isName && afterName && !closers.includes('}')) return undefined;
    afterName = isName;
    if (atom) continue;

    if ('<([{'.includes(value)) {
      if (closers.push('>)]}'['<([{'.indexOf(value)]) > MOST_OPEN) return undefined;
    } else if ('>)]}'.includes(value)) {
      if (closers.pop() !== value) return undefined;
      if (closers.length === 0) return { end: index, several };
    } else if (!/^(=>|\.\.\.|[,.|&?:;=+-])$/.test(value)) return undefined;
    several ||= value === ',' && closers.length === 1;
  }
  return undefined;
}
