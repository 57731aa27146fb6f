import type ts from 'typescript';
import type { Translation } from '../translate/index.js';
import { PREFIX } from '../virtual/pieces.js';
import { keywordsAt } from './keywords.js';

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
