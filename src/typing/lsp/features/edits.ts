import type * as lsp from 'vscode-languageserver';
import { MACRO_ERROR } from '../../translate/index.js';
import type { Translations } from '../translations.js';
import { diagnosticsInSource } from './diagnostics.js';
import { askAtCursor, emptyRangeAt, placed, type DocumentFeature, type ProjectFeature } from './feature.js';
import { askAlongLinks } from './links.js';

interface MappedEdit {
  edit: lsp.WorkspaceEdit;
  /** False if a part was left out, because it concerns made-up code. */
  isWhole: boolean;
}

function editInSource(original: lsp.WorkspaceEdit, translations: Translations): MappedEdit {
  let isWhole = true;
  function inFile(uri: string, edits: lsp.TextEdit[]): lsp.TextEdit[] {
    const document = translations.get(uri);
    if (!document) return edits;
    const mapped = edits.map((edit) => document.edit(edit));
    if (mapped.includes(undefined)) isWhole = false;
    return placed(mapped, (edit) => edit);
  }
  const changes =
    original.changes &&
    Object.fromEntries(Object.entries(original.changes).map(([uri, edits]) => [uri, inFile(uri, edits)]));
  const documentChanges = original.documentChanges?.map((change) =>
    'edits' in change ? { ...change, edits: inFile(change.textDocument.uri, change.edits as lsp.TextEdit[]) } : change,
  );
  return { edit: { ...original, changes, documentChanges }, isWhole };
}

/** The list, within `edit`, of the changes to one file. */
function editsOf({ changes, documentChanges }: lsp.WorkspaceEdit, uri: string): lsp.TextEdit[] {
  const change = documentChanges?.filter((each) => 'edits' in each).find((each) => each.textDocument.uri === uri);
  return (change?.edits as lsp.TextEdit[] | undefined) ?? changes?.[uri] ?? [];
}

export const prepareRename: DocumentFeature<lsp.PrepareRenameParams, lsp.PrepareRenameResult> = async (
  params,
  document,
  exchange,
) => {
  const found = await askAtCursor<lsp.PrepareRenameResult>(params, exchange);
  if (!found || 'defaultBehavior' in found) return found;
  const range = document.exactly('range' in found ? found.range : found);
  if (!range) return null;
  return 'range' in found ? { ...found, range } : range;
};

/** The translation mentions names of its own accord. It is made afresh from the renamed text. */
export const rename: ProjectFeature<lsp.RenameParams, lsp.WorkspaceEdit> = async (params, exchange) => {
  const editsHere = (edit: lsp.WorkspaceEdit): lsp.TextEdit[] => editsOf(edit, params.textDocument.uri);
  const [found, ...linked] = await askAlongLinks<lsp.WorkspaceEdit>(params, exchange, (edit) =>
    editsHere(edit).map(({ range }) => range),
  );
  if (!found) return null;
  // Only range variables are linked, and those stay within their file.
  editsHere(found).push(...linked.flatMap(editsHere));
  return editInSource(found, exchange.translations).edit;
};

export const renameFiles: ProjectFeature<lsp.RenameFilesParams, lsp.WorkspaceEdit> = async (params, exchange) => {
  const found = await exchange.ask<lsp.WorkspaceEdit>(params);
  return found && editInSource(found, exchange.translations).edit;
};

/** An action that cannot be carried out whole in the user's text is withheld. */
export const codeActions: ProjectFeature<lsp.CodeActionParams, (lsp.CodeAction | lsp.Command)[]> = async (
  params,
  { ask, translations },
) => {
  const { uri } = params.textDocument;
  const diagnostics = params.context.diagnostics.flatMap((diagnostic) => {
    const range = translations.covering(uri, diagnostic.range);
    return range && diagnostic.code !== MACRO_ERROR ? { ...diagnostic, range } : [];
  });
  // Organizing imports works from anywhere, a keyword too.
  const range = translations.covering(uri, params.range) ?? emptyRangeAt({ line: 0, character: 0 });
  const context = { ...params.context, diagnostics };
  const actions = await ask<(lsp.CodeAction | lsp.Command)[]>({ ...params, range, context });
  return (
    actions?.flatMap((action): (lsp.CodeAction | lsp.Command)[] => {
      if (!('edit' in action) || !action.edit) return [action];
      const { edit, isWhole } = editInSource(action.edit, translations);
      const diagnostics = action.diagnostics && diagnosticsInSource(action.diagnostics, uri, translations);
      return isWhole ? [{ ...action, edit, diagnostics }] : [];
    }) ?? null
  );
};
