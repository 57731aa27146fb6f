// The requests that are answered from the translation. Any other is answered from the user's own text.
import { incomingCalls, outgoingCalls, prepareCalls } from './call-hierarchy.js';
import { completion, resolveCompletion } from './completion.js';
import { diagnostics } from './diagnostics.js';
import { codeActions, prepareRename, rename, renameFiles } from './edits.js';
import type { DocumentFeature, ProjectFeature } from './feature.js';
import { hover, inlayHints, signatureHelp } from './hints.js';
import * as navigation from './navigation.js';
import { documentSymbols, foldingRanges } from './outline.js';
import { semanticTokens } from './semantic-tokens.js';

export const PROJECT_FEATURES = new Map<string, ProjectFeature<never, unknown>>([
  ['textDocument/diagnostic', diagnostics],
  ['textDocument/definition', navigation.targets],
  ['textDocument/typeDefinition', navigation.targets],
  ['textDocument/implementation', navigation.targets],
  ['textDocument/references', navigation.targets],
  ['custom/textDocument/sourceDefinition', navigation.targets],
  ['custom/textDocument/multiDocumentHighlight', navigation.highlightsInFiles],
  ['workspace/symbol', navigation.workspaceSymbols],
  ['codeLens/resolve', navigation.resolveCodeLens],
  ['textDocument/rename', rename],
  ['workspace/willRenameFiles', renameFiles],
  ['textDocument/codeAction', codeActions],
  ['textDocument/prepareCallHierarchy', prepareCalls],
  ['callHierarchy/incomingCalls', incomingCalls],
  ['callHierarchy/outgoingCalls', outgoingCalls],
]);

export const DOCUMENT_FEATURES = new Map<string, DocumentFeature<never, unknown>>([
  ['textDocument/hover', hover],
  ['textDocument/signatureHelp', signatureHelp],
  ['textDocument/inlayHint', inlayHints],
  ['textDocument/completion', completion],
  ['completionItem/resolve', resolveCompletion],
  ['textDocument/prepareRename', prepareRename],
  ['textDocument/documentHighlight', navigation.highlights],
  ['textDocument/linkedEditingRange', navigation.linkedRanges],
  ['textDocument/codeLens', navigation.codeLenses],
  ['textDocument/documentSymbol', documentSymbols],
  ['textDocument/foldingRange', foldingRanges],
  ['textDocument/semanticTokens/full', semanticTokens],
  ['textDocument/semanticTokens/range', semanticTokens],
]);
