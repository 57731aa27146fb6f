import * as vscode from 'vscode';
import { LanguageClient, TransportKind, type LanguageClientOptions } from 'vscode-languageclient/node';
import type { OtherServers } from './other-servers.js';
import type { ServedProject } from './projects.js';

export const LANGUAGES = ['javascript', 'javascriptreact', 'typescript', 'typescriptreact'];

/** These need no types of the text. VS Code's own server keeps them, since two formatters or outlines are one too many. */
const LEFT_TO_OTHERS = new Set([
  'textDocument/formatting',
  'textDocument/rangeFormatting',
  'textDocument/onTypeFormatting',
  'textDocument/foldingRange',
  'textDocument/selectionRange',
  'textDocument/linkedEditingRange',
  'textDocument/documentSymbol',
  'textDocument/codeLens',
  'workspace/symbol',
  'workspace/willRenameFiles',
]);

class Client extends LanguageClient {
  override registerFeature(feature: Parameters<LanguageClient['registerFeature']>[0]): void {
    if ('registrationType' in feature && LEFT_TO_OTHERS.has(feature.registrationType.method)) return;
    super.registerFeature(feature);
  }
}

const isSourceAction = (action: vscode.CodeAction | vscode.Command): boolean =>
  'kind' in action && action.kind !== undefined && vscode.CodeActionKind.Source.contains(action.kind);

export function clientFor({ folder, server }: ServedProject, others: OtherServers): LanguageClient {
  const uri = vscode.Uri.file(folder);
  const pattern = { baseUri: uri.toString(), pattern: '**/*' };
  const options: LanguageClientOptions = {
    documentSelector: LANGUAGES.map((language) => ({ scheme: 'file', language, pattern })),
    workspaceFolder: { uri, name: folder, index: 0 },
    middleware: {
      // tsserver offers "Organize Imports" whatever its plugins say. On saving, VS Code would apply both edits.
      async provideCodeActions(document, range, context, token, next) {
        const actions = await next(document, range, context, token);
        return others.runsTsserver ? actions?.filter((action) => !isSourceAction(action)) : actions;
      },
    },
  };
  return new Client('oql', 'oql-lsp', { module: server, transport: TransportKind.stdio }, options);
}
