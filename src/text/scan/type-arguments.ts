import { NUMBER, STRING, WORD } from './lexemes.js';
import type { ScanSource } from './source.js';

const TYPE_OPERATORS = new Set(
  'keyof typeof readonly unique infer new abstract extends const in out is asserts as'.split(' '),
);
const TYPE_PUNCTUATION = /=>|\|>|\.\.\.|&&|\|\||[=<>!]=|[^]/y;
const TEMPLATE_TYPE = /`[^`]*`/y;
/** Bounds the look-ahead, which would otherwise make `a < b < c < …` quadratic. */
const MOST_OPEN = 32;

/** Where it ends, if what starts with the `<` at `start` could be a list of types. */
export function scanTypeArguments(source: ScanSource, start: number): number | undefined {
  const closers: string[] = [];
  let afterType = false;
  for (let index = start; index < source.code.length; index = source.skipBlank(index)) {
    const atom = [WORD, NUMBER, STRING, TEMPLATE_TYPE].map((pattern) => source.match(pattern, index)).find(Boolean);
    const value = atom ?? source.match(TYPE_PUNCTUATION, index);
    index += value.length;
    const isName = atom !== undefined && !TYPE_OPERATORS.has(atom);
    // Only the members of an object type follow each other with nothing between; elsewhere the name is a keyword.
    if (isName && afterType && !closers.includes('}')) return undefined;
    afterType = isName || '>)]}'.includes(value);
    if (atom) continue;

    if ('<([{'.includes(value)) {
      if (closers.push('>)]}'['<([{'.indexOf(value)]) > MOST_OPEN) return undefined;
    } else if ('>)]}'.includes(value)) {
      if (closers.pop() !== value) return undefined;
      if (closers.length === 0) return index;
    } else if (!/^(=>|\.\.\.|[,.|&?:;=+-])$/.test(value)) return undefined;
  }
  return undefined;
}
