import type * as lsp from 'vscode-languageserver';
import type { InstalledTypeScript } from '../project-typescript.js';
import { Documents } from './documents.js';
import type { Peer } from './peer.js';
import { programFiles } from './program-files.js';
import { PushDiagnostics } from './push-diagnostics.js';
import { Requests } from './requests.js';

const REFRESH = 'workspace/diagnostic/refresh';

/** Stands between the editor and a running server, and passes on whatever the macros do not concern. */
export class Relay {
  private readonly documents: Documents;
  private readonly requests: Requests;
  private push?: PushDiagnostics;

  constructor(
    private readonly editor: Peer,
    private readonly server: Peer,
    typescript: InstalledTypeScript,
  ) {
    this.documents = new Documents(server);
    this.requests = new Requests(server, this.documents, programFiles(typescript, server, editor));
    server.listen({
      request: async (method, params, token) =>
        method === REFRESH && this.push ? this.push.afterChange() : editor.request(method, params, token),
      notification: (method, params) => void editor.notify(method, params),
    });
  }

  async initialize(params: lsp.InitializeParams): Promise<lsp.InitializeResult> {
    // Translations count in UTF-16, which every editor must support.
    const capabilities = { ...params.capabilities };
    capabilities.general = { ...capabilities.general, positionEncodings: ['utf-16'] };
    if (!capabilities.textDocument?.diagnostic) {
      this.push = new PushDiagnostics(this.editor, this.documents, this.requests);
      // The server reads from here which parts of a diagnostic the editor can show.
      const { textDocument, workspace } = capabilities;
      capabilities.textDocument = { ...textDocument, diagnostic: { ...textDocument?.publishDiagnostics } };
      capabilities.workspace = { ...workspace, diagnostics: { refreshSupport: true } };
    }
    this.requests.capabilities = capabilities;
    const result = await this.server.request<lsp.InitializeResult>('initialize', { ...params, capabilities });
    if (this.push) delete result.capabilities.diagnosticProvider;
    return result;
  }

  request(method: string, params: unknown, token: lsp.CancellationToken): Promise<unknown> {
    return this.requests.answer(method, params, token);
  }

  notification(method: string, params: unknown): void {
    const { documents, push } = this;
    switch (method) {
      case 'textDocument/didOpen':
        documents.didOpen((params as lsp.DidOpenTextDocumentParams).textDocument);
        return push?.afterChange(uriIn(params));
      case 'textDocument/didChange':
        documents.didChange(params as lsp.DidChangeTextDocumentParams);
        return push?.afterChange(uriIn(params));
      case 'textDocument/didClose':
        documents.didClose(uriIn(params));
        return push?.afterChange(uriIn(params));
      case 'workspace/didChangeWatchedFiles':
        for (const { uri } of (params as lsp.DidChangeWatchedFilesParams).changes) documents.forget(uri);
        push?.afterChange();
    }
    void this.server.notify(method, params);
  }
}

const uriIn = (params: unknown): string => (params as { textDocument: lsp.TextDocumentIdentifier }).textDocument.uri;
