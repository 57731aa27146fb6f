import type * as lsp from 'vscode-languageserver';
import type { Translations } from '../translations.js';
import { askAtCursor, placed, type Exchange, type ProjectFeature } from './feature.js';

type Item = lsp.CallHierarchyItem;

function itemInSource(item: Item, translations: Translations): Item {
  const document = translations.get(item.uri);
  if (!document) return item;
  const selectionRange = document.roughly(item.selectionRange);
  return { ...item, selectionRange, range: document.enclosing(item.range, selectionRange) };
}

/** A callee may begin with a call site. It is the user's own if its last name is. */
function calleeInSource(uri: string, range: lsp.Range, translations: Translations): lsp.Range | undefined {
  const document = translations.get(uri);
  if (!document) return range;
  return document.isCopied(document.virtual.offsetAt(range.end) - 1) ? document.roughly(range) : undefined;
}

function askAbout<Call>(params: { item: Item }, { ask, translations }: Exchange): Promise<Call[] | null> {
  const { item } = params;
  const [range, selectionRange] = [item.range, item.selectionRange].map(
    (range) => translations.covering(item.uri, range) ?? range,
  );
  return ask({ ...params, item: { ...item, range, selectionRange } });
}

export const prepareCalls: ProjectFeature<lsp.CallHierarchyPrepareParams, Item[]> = async (params, exchange) =>
  (await askAtCursor<Item[]>(params, exchange))?.map((item) => itemInSource(item, exchange.translations)) ?? null;

export const incomingCalls: ProjectFeature<{ item: Item }, lsp.CallHierarchyIncomingCall[]> = async (
  params,
  exchange,
) => {
  const { translations } = exchange;
  const calls = await askAbout<lsp.CallHierarchyIncomingCall>(params, exchange);
  return (
    calls?.flatMap(({ from, fromRanges: ranges }) => {
      const fromRanges = placed(ranges, (range) => calleeInSource(from.uri, range, translations));
      return fromRanges.length > 0 ? { from: itemInSource(from, translations), fromRanges } : [];
    }) ?? null
  );
};

export const outgoingCalls: ProjectFeature<{ item: Item }, lsp.CallHierarchyOutgoingCall[]> = async (
  params,
  exchange,
) => {
  const { translations } = exchange;
  const calls = await askAbout<lsp.CallHierarchyOutgoingCall>(params, exchange);
  return (
    calls?.flatMap(({ to, fromRanges: ranges }) => {
      const fromRanges = placed(ranges, (range) => calleeInSource(params.item.uri, range, translations));
      return fromRanges.length > 0 ? { to: itemInSource(to, translations), fromRanges } : [];
    }) ?? null
  );
};
