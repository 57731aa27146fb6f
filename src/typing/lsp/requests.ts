import { LSPErrorCodes, ResponseError, type CancellationToken, type ClientCapabilities } from 'vscode-languageserver';
import type { Documents } from './documents.js';
import type { Exchange } from './features/feature.js';
import { DOCUMENT_FEATURES, PROJECT_FEATURES } from './features/index.js';
import type { Peer } from './peer.js';

/** Answers the editor's requests, by asking the server about the translated files. */
export class Requests {
  capabilities: ClientCapabilities = {};
  /** The document of the latest completion, which a request to resolve an item does not name. */
  private completedIn?: string;

  constructor(
    private readonly server: Peer,
    private readonly documents: Documents,
    private readonly listProgramFiles: () => Promise<string[]>,
  ) {}

  /**
   * Answering is what makes the server load a project or follow an import. If that has brought in closed files with
   * macros, it has read their text as strings, and is asked again.
   */
  async answer(method: string, params: unknown, token?: CancellationToken): Promise<unknown> {
    const { documents } = this;
    const uri = (params as { textDocument?: { uri?: string } } | undefined)?.textDocument?.uri;
    if (method === 'textDocument/completion') this.completedIn = uri;
    if (method === 'completionItem/resolve') return this.askOnce(method, params, this.completedIn, token);
    const isAboutTypes = PROJECT_FEATURES.has(method) || DOCUMENT_FEATURES.has(method);
    if (!isAboutTypes) return this.askOnce(method, params, uri, token);

    const version = uri && documents.get(uri)?.version;
    documents.forgetChangedStandIns();
    for (;;) {
      const { standInChanges } = documents;
      const answer = this.askOnce(method, params, uri, token);
      await answer.catch(() => {});
      documents.discover(await this.listProgramFiles());
      if (documents.standInChanges === standInChanges) return answer;
      if (uri && documents.get(uri)?.version !== version) {
        throw new ResponseError(LSPErrorCodes.ContentModified, 'The document has changed since the request.');
      }
    }
  }

  private async askOnce(
    method: string,
    params: unknown,
    uri: string | undefined,
    token?: CancellationToken,
  ): Promise<unknown> {
    const { translations } = this.documents;
    const ask: Exchange['ask'] = (sent) => this.server.request(method, sent, token);
    const exchange = { ask, translations, capabilities: this.capabilities };
    // Each feature states the parameters of its own method, which the tables cannot.
    const known = params as never;
    const projectFeature = PROJECT_FEATURES.get(method);
    if (projectFeature) return projectFeature(known, exchange);
    const document = uri === undefined ? undefined : translations.get(uri);
    if (!uri || !document) return ask(params);
    const feature = DOCUMENT_FEATURES.get(method);
    if (feature) return feature(known, document, exchange);
    // Formatting and the like go by the text alone.
    return this.documents.withSourceText(uri, document, () => ask(params));
  }
}
