import type * as lsp from 'vscode-languageserver';
import { PREFIX } from '../../virtual/pieces.js';
import type { Translations } from '../translations.js';
import { askAtCursor, emptyRangeAt, placed, type DocumentFeature, type ProjectFeature } from './feature.js';

type Target = lsp.Location | lsp.LocationLink;
type Highlights = { uri: string; highlights: lsp.DocumentHighlight[] }[];

function withExactRange<Item extends { range: lsp.Range }>(
  item: Item,
  uri: string,
  translations: Translations,
): Item | undefined {
  const range = translations.exactly(uri, item.range);
  return range && { ...item, range };
}

function targetInSource(target: Target, origin: string, translations: Translations): Target | undefined {
  if ('uri' in target) return withExactRange(target, target.uri, translations);
  const { targetUri: uri, targetRange, originSelectionRange } = target;
  // The target of an import is its whole file.
  const isFile = targetRange.start.line === 0 && targetRange.start.character === 0;
  const name =
    translations.exactly(uri, target.targetSelectionRange) ??
    (isFile ? translations.roughly({ uri, range: target.targetSelectionRange }).range : undefined);
  return (
    name && {
      originSelectionRange: originSelectionRange && translations.exactly(origin, originSelectionRange),
      targetUri: uri,
      targetRange: translations.get(uri)?.enclosing(targetRange, name) ?? targetRange,
      targetSelectionRange: name,
    }
  );
}

/** Definitions of every kind, and references. */
export const targets: ProjectFeature<lsp.TextDocumentPositionParams, Target[] | Target> = async (params, exchange) => {
  const found = await askAtCursor<Target[] | Target>(params, exchange);
  const inSource = (target: Target): Target | undefined =>
    targetInSource(target, params.textDocument.uri, exchange.translations);
  return Array.isArray(found) ? placed(found, inSource) : found && (inSource(found) ?? null);
};

export const highlights: DocumentFeature<lsp.DocumentHighlightParams, lsp.DocumentHighlight[]> = async (
  params,
  _,
  exchange,
) => {
  const found = await askAtCursor<lsp.DocumentHighlight[]>(params, exchange);
  return found && placed(found, (item) => withExactRange(item, params.textDocument.uri, exchange.translations));
};

export const highlightsInFiles: ProjectFeature<lsp.DocumentHighlightParams, Highlights> = async (params, exchange) =>
  (await askAtCursor<Highlights>(params, exchange))?.map(({ uri, highlights }) => ({
    uri,
    highlights: placed(highlights, (item) => withExactRange(item, uri, exchange.translations)),
  })) ?? null;

export const linkedRanges: DocumentFeature<lsp.LinkedEditingRangeParams, lsp.LinkedEditingRanges> = async (
  params,
  document,
  exchange,
) => {
  const found = await askAtCursor<lsp.LinkedEditingRanges>(params, exchange);
  return found && { ...found, ranges: placed(found.ranges, (range) => document.exactly(range)) };
};

export const workspaceSymbols: ProjectFeature<lsp.WorkspaceSymbolParams, lsp.SymbolInformation[]> = async (
  params,
  { ask, translations },
) =>
  (await ask<lsp.SymbolInformation[]>(params))?.flatMap((symbol) => {
    const location = translations.roughly(symbol.location);
    const isOfText = translations.get(location.uri)?.isInSite(location.range.start);
    return isOfText || symbol.name.startsWith(PREFIX) ? [] : { ...symbol, location };
  }) ?? null;

export const codeLenses: DocumentFeature<lsp.CodeLensParams, lsp.CodeLens[]> = async (params, _, exchange) => {
  const found = await exchange.ask<lsp.CodeLens[]>(params);
  return found && placed(found, (lens) => withExactRange(lens, params.textDocument.uri, exchange.translations));
};

/** The command of a lens shows the locations that are its last argument. */
export const resolveCodeLens: ProjectFeature<lsp.CodeLens, lsp.CodeLens> = async (lens, { ask, translations }) => {
  const { uri } = lens.data as { uri: string };
  const range = translations.covering(uri, lens.range) ?? emptyRangeAt(lens.range.start);
  const { command } = (await ask<lsp.CodeLens>({ ...lens, range })) ?? {};
  if (!command?.arguments) return { ...lens, command };
  const [file, , found] = command.arguments as [string, lsp.Position, lsp.Location[]];
  const locations = placed(found, (location) => withExactRange(location, location.uri, translations));
  return { ...lens, command: { ...command, arguments: [file, lens.range.start, locations] } };
};
