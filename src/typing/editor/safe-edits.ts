import type ts from 'typescript';
import { PREFIX } from '../virtual/pieces.js';

const leaks = (changes: readonly ts.FileTextChanges[]): boolean =>
  changes.some(({ textChanges }) => textChanges.some(({ newText }) => newText.includes(PREFIX)));

/** An action that moves a call site would write its translation into the user's file. Those are withheld. */
export function safeEdits(service: ts.LanguageService): Partial<ts.LanguageService> {
  return {
    getCodeFixesAtPosition: (...args) => service.getCodeFixesAtPosition(...args).filter((fix) => !leaks(fix.changes)),
    getCombinedCodeFix(...args) {
      const fix = service.getCombinedCodeFix(...args);
      return leaks(fix.changes) ? { changes: [] } : fix;
    },
    getEditsForRefactor(...args) {
      const refactor = service.getEditsForRefactor(...args);
      if (!refactor || !leaks(refactor.edits)) return refactor;
      return { edits: [], notApplicableReason: 'This refactoring cannot move a query or a pipeline.' };
    },
  };
}
