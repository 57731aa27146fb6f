import type * as lsp from 'vscode-languageserver';
import { CompletionItemKind, CompletionTriggerKind } from 'vscode-languageserver';
import { keywordsAt } from '../../editor/keywords.js';
import { PREFIX } from '../../virtual/pieces.js';
import type { TranslatedDocument } from '../translated-document.js';
import { askAtCursor, emptyRangeAt, placed, type DocumentFeature } from './feature.js';

type Replaced = lsp.Range | { insert: lsp.Range; replace: lsp.Range };

/** Offers clause keywords where one is due, and hides the names that the translation made up. */
export const completion: DocumentFeature<lsp.CompletionParams, lsp.CompletionList> = async (
  params,
  document,
  exchange,
) => {
  const keywords = keywordsAt(document.translation, document.source.offsetAt(params.position));
  if (keywords.length > 0) {
    // A list that opened at each space would take the Enter that was meant to end the line.
    if (params.context?.triggerKind === CompletionTriggerKind.TriggerCharacter) return null;
    return { isIncomplete: false, items: keywords.map((label) => ({ label, kind: CompletionItemKind.Keyword })) };
  }

  const found = await askAtCursor<lsp.CompletionList | lsp.CompletionItem[]>(params, exchange);
  if (!found) return null;
  const list = Array.isArray(found) ? { isIncomplete: false, items: found } : found;
  // Where an expression is missing, the server would replace the name that stands in for it.
  const inSource = (range: lsp.Range): lsp.Range => document.exactly(range) ?? emptyRangeAt(params.position);
  const replaced = (ranges: Replaced): Replaced =>
    'insert' in ranges ? { insert: inSource(ranges.insert), replace: inSource(ranges.replace) } : inSource(ranges);
  const editInSource = (edit: lsp.TextEdit | lsp.InsertReplaceEdit): typeof edit =>
    'range' in edit ? { ...edit, range: inSource(edit.range) } : { ...edit, ...replaced(edit) };

  const items = list.items
    .filter(({ label }) => !label.startsWith(PREFIX))
    .map((item) => ({
      ...item,
      textEdit: item.textEdit && editInSource(item.textEdit),
      additionalTextEdits: furtherEdits(item, document),
    }));
  const { itemDefaults } = list;
  const editRange = itemDefaults?.editRange && replaced(itemDefaults.editRange);
  return { ...list, itemDefaults: itemDefaults && { ...itemDefaults, editRange }, items };
};

/** The server finds the item again by its `data`, and gives its other parts back as they came. */
export const resolveCompletion: DocumentFeature<lsp.CompletionItem, lsp.CompletionItem> = async (
  item,
  document,
  { ask },
) => {
  if (item.data === undefined) return item;
  const resolved = await ask<lsp.CompletionItem>({ ...item, additionalTextEdits: undefined });
  return resolved && { ...resolved, additionalTextEdits: furtherEdits(resolved, document) ?? item.additionalTextEdits };
};

function furtherEdits(item: lsp.CompletionItem, document: TranslatedDocument): lsp.TextEdit[] | undefined {
  return item.additionalTextEdits && placed(item.additionalTextEdits, (edit) => document.edit(edit));
}
