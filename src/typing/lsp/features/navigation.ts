import type * as lsp from 'vscode-languageserver';
import { PREFIX } from '../../virtual/pieces.js';
import type { Translations } from '../translations.js';
import { askAtCursor, emptyRangeAt, placed, type DocumentFeature, type ProjectFeature } from './feature.js';
import { askAlongLinks } from './links.js';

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

function rangesOf(target: Target, uri: string): lsp.Range[] {
  if ('uri' in target) return target.uri === uri ? [target.range] : [];
  return target.targetUri === uri ? [target.targetSelectionRange] : [];
}

/** Definitions of every kind, and references. */
export const targets: ProjectFeature<lsp.TextDocumentPositionParams, Target[] | Target> = async (params, exchange) => {
  const { uri } = params.textDocument;
  const found = await askAlongLinks<Target[] | Target>(params, exchange, (answer) =>
    [answer].flat().flatMap((target) => rangesOf(target, uri)),
  );
  if (found.length === 0) return null;
  return placed(found.flat(), (target) => targetInSource(target, uri, exchange.translations));
};

export const highlights: DocumentFeature<lsp.DocumentHighlightParams, lsp.DocumentHighlight[]> = async (
  params,
  _,
  exchange,
) => {
  const found = await askAlongLinks<lsp.DocumentHighlight[]>(params, exchange, (all) => all.map(({ range }) => range));
  if (found.length === 0) return null;
  return placed(found.flat(), (item) => withExactRange(item, params.textDocument.uri, exchange.translations));
};

export const highlightsInFiles: ProjectFeature<lsp.DocumentHighlightParams, Highlights> = async (params, exchange) => {
  const inFile = (answer: Highlights, file: string): lsp.DocumentHighlight[] =>
    answer.flatMap(({ uri, highlights }) => (uri === file ? highlights : []));
  const found = await askAlongLinks<Highlights>(params, exchange, (answer) =>
    inFile(answer, params.textDocument.uri).map(({ range }) => range),
  );
  return (
    found[0]?.map(({ uri }) => ({
      uri,
      highlights: placed(inFile(found.flat(), uri), (item) => withExactRange(item, uri, exchange.translations)),
    })) ?? null
  );
};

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

/** A lens reaches from a name to the end of its declaration, which may hold call sites. */
export const codeLenses: DocumentFeature<lsp.CodeLensParams, lsp.CodeLens[]> = async (params, document, exchange) => {
  const found = await exchange.ask<lsp.CodeLens[]>(params);
  const ofUser = found?.filter(({ range }) => document.isCopied(document.virtual.offsetAt(range.start)));
  return ofUser?.map((lens) => ({ ...lens, range: document.roughly(lens.range) })) ?? null;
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
