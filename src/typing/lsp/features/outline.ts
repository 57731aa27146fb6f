import type * as lsp from 'vscode-languageserver';
import { PREFIX } from '../../virtual/pieces.js';
import { rangeIn, type TranslatedDocument } from '../translated-document.js';
import { comparePositions, type DocumentFeature } from './feature.js';

type Outline = (lsp.DocumentSymbol | lsp.SymbolInformation)[];

/** The place of a range that begins in the user's code outside the call sites. */
function outsideSites(range: lsp.Range, document: TranslatedDocument): lsp.Range | undefined {
  const place = document.roughly(range);
  const isOwn = document.isCopied(document.virtual.offsetAt(range.start)) && !document.isInSite(place.start);
  return isOwn ? place : undefined;
}

function treeInSource(symbols: readonly lsp.DocumentSymbol[], document: TranslatedDocument): lsp.DocumentSymbol[] {
  return symbols.flatMap((symbol) => {
    if (!outsideSites(symbol.range, document)) return [];
    const selectionRange = document.roughly(symbol.selectionRange);
    const range = document.enclosing(symbol.range, selectionRange);
    const children = symbol.children && treeInSource(symbol.children, document);
    return { ...symbol, name: withoutTranslation(symbol.name), range, selectionRange, children };
  });
}

/** A callback is named after the call that takes it, which may begin with a call site. */
const withoutTranslation = (name: string): string => (name.includes(PREFIX) ? '<function>' : name);

export const documentSymbols: DocumentFeature<lsp.DocumentSymbolParams, Outline> = async (params, document, { ask }) =>
  (await ask<Outline>(params))?.flatMap((symbol): Outline => {
    if (!('location' in symbol)) return treeInSource([symbol], document);
    const range = outsideSites(symbol.location.range, document);
    return range ? [{ ...symbol, name: withoutTranslation(symbol.name), location: { ...symbol.location, range } }] : [];
  }) ?? null;

export const foldingRanges: DocumentFeature<lsp.FoldingRangeParams, lsp.FoldingRange[]> = async (
  params,
  document,
  { ask, capabilities },
) => {
  // For such an editor a fold ends with the line before its closing bracket, and its last column means nothing.
  const byLines = capabilities.textDocument?.foldingRange?.lineFoldingOnly;
  const folds = ((await ask<lsp.FoldingRange[]>(params)) ?? []).flatMap((fold) => {
    const start = { line: fold.startLine, character: fold.startCharacter ?? 0 };
    const end = { line: fold.endLine, character: byLines ? Infinity : (fold.endCharacter ?? Infinity) };
    const range = outsideSites({ start, end }, document);
    return range ? { ...fold, range } : [];
  });
  const texts = document.translation.sites.flatMap((site) => {
    const { start, end } = rangeIn(document.source, site);
    return start.line < end.line ? { range: { start, end: byLines ? { ...end, line: end.line - 1 } : end } } : [];
  });
  return [...folds, ...texts]
    .sort((a, b) => comparePositions(a.range.start, b.range.start))
    .map(({ range: { start, end }, ...fold }) => ({
      ...fold,
      startLine: start.line,
      endLine: end.line,
      startCharacter: byLines ? undefined : start.character,
      endCharacter: byLines ? undefined : end.character,
    }));
};
