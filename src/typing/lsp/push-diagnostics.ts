import { setTimeout as sleep } from 'node:timers/promises';
import type { FullDocumentDiagnosticReport } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Documents } from './documents.js';
import type { Peer } from './peer.js';
import type { Requests } from './requests.js';

/** Lets the changes of one keystroke or one refactoring arrive together. */
const PAUSE_MS = 15;

/** TypeScript gives diagnostics only to an editor that pulls them. For the others, this pulls and publishes. */
export class PushDiagnostics {
  private due: TextDocument[] = [];
  private isRunning = false;

  constructor(
    private readonly editor: Peer,
    private readonly documents: Documents,
    private readonly requests: Requests,
  ) {}

  /** A change may show in any open document. The one that it was made in comes first. */
  afterChange(uri?: string): void {
    const changed = uri === undefined ? undefined : this.documents.get(uri);
    if (uri !== undefined && !changed) this.publish({ uri, diagnostics: [] });
    this.due = [...new Set([...(changed ? [changed] : []), ...this.due, ...this.documents.all()])];
    if (!this.isRunning) void this.run();
  }

  private async run(): Promise<void> {
    this.isRunning = true;
    await sleep(PAUSE_MS);
    for (let next; (next = this.due.shift());) if (this.documents.get(next.uri) === next) await this.check(next);
    this.isRunning = false;
  }

  private async check(document: TextDocument): Promise<void> {
    const { uri, version } = document;
    const isCurrent = (): boolean => this.documents.get(uri) === document && document.version === version;
    try {
      const report = await this.requests.answer('textDocument/diagnostic', { textDocument: { uri } });
      if (isCurrent()) this.publish({ uri, version, diagnostics: (report as FullDocumentDiagnosticReport).items });
    } catch (error) {
      if (isCurrent()) console.error(`oql-lsp: There are no diagnostics for ${uri}: ${String(error)}`);
    }
  }

  private publish(params: object): void {
    void this.editor.notify('textDocument/publishDiagnostics', params);
  }
}
