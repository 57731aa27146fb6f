import type ts from 'typescript';
import { parseQuery } from '../../query/parse/index.js';
import { isMacroError } from '../../text/errors/index.js';
import { MacroText } from '../../text/macro-text.js';
import { isWord } from '../../text/scan/lexemes.js';
import type { Translation } from '../translate/index.js';
import { indexInText } from '../translate/text-offsets.js';
import { MISSING, PREFIX } from '../virtual/pieces.js';

/** Offers clause keywords where one is due, and hides the names that the translation made up. */
export function completions(
  typescript: typeof ts,
  service: ts.LanguageService,
  translationOf: (fileName: string) => Translation | undefined,
): Partial<ts.LanguageService> {
  return {
    getCompletionsAtPosition(fileName, position, ...rest) {
      const translation = translationOf(fileName);
      const keywords = translation ? keywordsAt(translation, position) : [];
      if (keywords.length > 0) {
        const entries = keywords.map((name) => ({ name, kind: typescript.ScriptElementKind.keyword, sortText: '0' }));
        return { isGlobalCompletion: false, isMemberCompletion: false, isNewIdentifierLocation: false, entries };
      }
      const found = service.getCompletionsAtPosition(fileName, position, ...rest);
      return found && { ...found, entries: found.entries.filter(({ name }) => !name.startsWith(PREFIX)) };
    },
  };
}

/** Asks the grammar: it reads the text up to the cursor and then an unknown word, and says what it expected there. */
function keywordsAt({ sites, dialect }: Translation, position: number): string[] {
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
