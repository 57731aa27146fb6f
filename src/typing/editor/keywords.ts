import { parseQuery } from '../../query/parse/index.js';
import { isMacroError } from '../../text/errors/index.js';
import { MacroText } from '../../text/macro-text.js';
import { isWord } from '../../text/scan/lexemes.js';
import type { Translation } from '../translate/index.js';
import { indexInText } from '../translate/text-offsets.js';
import { MISSING } from '../virtual/pieces.js';

/** Asks the grammar: it reads the text up to the cursor and then an unknown word, and says what it expected there. */
export function keywordsAt({ sites, dialect }: Translation, position: number): string[] {
  const site = sites.findLast(({ start, end }) => start < position && position < end);
  if (!site?.isQuery || position < site.text.offsetAt(0)) return [];
  const { text } = site;
  if (position > text.offsetAt(text.value.length)) return [];
  const before = text.value.slice(0, indexInText(text, position)).replace(/[\p{ID_Continue}$]*$/u, '');
  if (before.trim() === '') return ['from'];
  if (text.holes.some(({ start, end }) => start < before.length && before.length < end)) return [];
  try {
    const holes = text.holes.filter(({ end }) => end <= before.length);
    parseQuery(new MacroText(before + MISSING, holes), dialect);
  } catch (error) {
    if (!isMacroError(error)) throw error;
    if (error.code === 'unexpected-word' && error.start === before.length) return error.expected!.filter(isWord);
  }
  return [];
}
