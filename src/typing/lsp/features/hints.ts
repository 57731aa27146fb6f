import type * as lsp from 'vscode-languageserver';
import { InlayHintKind } from 'vscode-languageserver';
import type { TranslatedDocument } from '../translated-document.js';
import { askAtCursor, emptyRangeAt, placed, type DocumentFeature } from './feature.js';

/** What stands before the `(` of a call, and not before that of a group. */
const ENDS_CALLEE = /[\p{ID_Continue}$)\]>.]/u;

export const hover: DocumentFeature<lsp.HoverParams, lsp.Hover> = async (params, document, exchange) => {
  const found = await askAtCursor<lsp.Hover>(params, exchange);
  if (!found?.range) return found;
  const range = document.exactly(found.range);
  return range ? { ...found, range } : null;
};

/** Whether the innermost call around a place of the virtual code is one that the translation made up. */
function isInMadeUpCall(document: TranslatedDocument, position: lsp.Position): boolean {
  const code = document.virtual.getText();
  let depth = 0;
  for (let index = document.virtual.offsetAt(position) - 1; index > 0; index--) {
    if (code[index] === ')') depth++;
    else if (code[index] === '(' && depth > 0) depth--;
    else if (code[index] === '(' && ENDS_CALLEE.test(code[index - 1])) return !document.isCopied(index);
  }
  return false;
}

export const signatureHelp: DocumentFeature<lsp.SignatureHelpParams, lsp.SignatureHelp> = async (
  params,
  document,
  exchange,
) => {
  const position = document.toVirtual(params.position);
  if (position && document.isInSite(params.position) && isInMadeUpCall(document, position)) return null;
  return askAtCursor(params, exchange);
};

export const inlayHints: DocumentFeature<lsp.InlayHintParams, lsp.InlayHint[]> = async (
  params,
  document,
  { ask, translations },
) => {
  const range = document.covering(params.range);
  const hints = range ? await ask<lsp.InlayHint[]>({ ...params, range }) : null;
  if (!hints) return null;
  return placed(hints, (hint) => {
    const offset = document.virtual.offsetAt(hint.position);
    const position = document.isCopied(offset - 1) && document.exactly(emptyRangeAt(hint.position))?.start;
    if (!position) return undefined;
    // A pipeline puts an argument of its own before the user's.
    const isOfMadeUpArgument = hint.kind === InlayHintKind.Parameter && !document.isCopied(offset);
    if (isOfMadeUpArgument && document.isInSite(position)) return undefined;
    const label =
      typeof hint.label === 'string'
        ? hint.label
        : hint.label.map((part) => ({ ...part, location: part.location && translations.roughly(part.location) }));
    return {
      ...hint,
      position,
      label,
      textEdits: hint.textEdits && placed(hint.textEdits, (edit) => document.edit(edit)),
    };
  });
};
