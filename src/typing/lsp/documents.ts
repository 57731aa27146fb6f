import fs from 'node:fs';
import path from 'node:path';
import type { DidChangeTextDocumentParams, TextDocumentItem } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { isScript, translate } from '../translate/index.js';
import type { Peer } from './peer.js';
import { TranslatedDocument } from './translated-document.js';
import { keyOf, Translations } from './translations.js';

/**
 * Keeps the server's view of the files translated. It reads a closed file from the disk, so a closed file with macros
 * is opened there too, as a stand-in that the editor does not know of.
 */
export class Documents {
  translations = new Translations();
  /** Grows whenever a stand-in comes or goes. */
  standInChanges = 0;
  private readonly open = new Map<string, TextDocument>();
  /** The stamp that each file had on the disk. */
  private readonly standIns = new Map<string, string | undefined>();
  /** The names, as the server spells them, of the files that have been looked at for macros. */
  private readonly seen = new Set<string>();
  private readonly seenAs = new Map<string, string>();

  constructor(private readonly server: Peer) {}

  /** The documents that are open in the editor. */
  all(): TextDocument[] {
    return [...this.open.values()];
  }

  get(uri: string): TextDocument | undefined {
    return this.open.get(keyOf(uri));
  }

  didOpen(item: TextDocumentItem): void {
    const { uri, languageId, version, text } = item;
    this.forget(uri);
    this.open.set(keyOf(uri), TextDocument.create(uri, languageId, version, text));
    const virtual = this.translate(uri, text);
    void this.server.notify('textDocument/didOpen', { textDocument: { ...item, text: virtual ?? text } });
  }

  didChange(params: DidChangeTextDocumentParams): void {
    const { uri, version } = params.textDocument;
    const document = this.get(uri);
    if (!document) return;
    const text = TextDocument.update(document, params.contentChanges, version).getText();
    const wasTranslated = this.translations.get(uri) !== undefined;
    const virtual = this.translate(uri, text);
    if (wasTranslated || virtual) this.replaceText(uri, virtual ?? text);
    else void this.server.notify('textDocument/didChange', params);
  }

  didClose(uri: string): void {
    if (!this.open.delete(keyOf(uri))) return;
    this.forget(uri);
    this.closeOnServer(uri);
  }

  /** Has a closed file read afresh, when it is next found in a program. */
  forget(uri: string): void {
    const key = keyOf(uri);
    this.seen.delete(this.seenAs.get(key) ?? '');
    if (!this.standIns.delete(key)) return;
    this.standInChanges++;
    this.closeOnServer(key);
  }

  /** Not every editor watches files, and none reports each file of a folder that has moved. */
  forgetChangedStandIns(): void {
    for (const [uri, stamp] of this.standIns) if (stampOf(URI.parse(uri).fsPath) !== stamp) this.forget(uri);
  }

  /** Opens a stand-in for each of these files that needs one. */
  discover(fileNames: readonly string[]): void {
    const found = fileNames.flatMap((name) => (this.seen.has(name) ? [] : (this.openStandIn(name) ?? [])));
    // The server updates its program for each file that opens with other text than it knew, but only once for changes.
    for (const { uri, virtual } of found) this.replaceText(uri, virtual);
  }

  /** Lets `send` put a request to the server while that has the user's own text. */
  withSourceText<T>(uri: string, { source, virtual }: TranslatedDocument, send: () => T): T {
    this.replaceText(uri, source.getText());
    const sent = send();
    this.replaceText(uri, virtual.getText());
    return sent;
  }

  private openStandIn(fileName: string): { uri: string; virtual: string } | undefined {
    const uri = URI.file(fileName).toString();
    this.seen.add(fileName);
    this.seenAs.set(uri, fileName);
    if (!isScript(fileName) || this.open.has(uri) || this.standIns.has(uri)) return undefined;
    const stamp = stampOf(fileName);
    const text = readText(fileName);
    const virtual = text && this.translate(uri, text);
    if (!virtual) return undefined;
    this.standIns.set(uri, stamp);
    this.standInChanges++;
    const textDocument = { uri, languageId: languageOf(fileName), version: 0, text };
    void this.server.notify('textDocument/didOpen', { textDocument });
    return { uri, virtual };
  }

  /** Records the translation of a text, and gives its virtual code if it has any. */
  private translate(uri: string, text: string): string | undefined {
    const { scheme, fsPath } = URI.parse(uri);
    let document: TranslatedDocument | undefined;
    try {
      const translation = scheme === 'file' && isScript(fsPath) ? translate(text, fsPath) : undefined;
      document = translation && new TranslatedDocument(text, translation);
    } catch (error) {
      // The server must still get the text, or all its later answers would be about an older one.
      console.error(`oql-lsp: The macros of ${fsPath} are read as strings, because translating them failed.`, error);
    }
    this.translations = this.translations.with(uri, document);
    return document?.virtual.getText();
  }

  private replaceText(uri: string, text: string): void {
    const textDocument = { uri, version: this.get(uri)?.version ?? 0 };
    void this.server.notify('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
  }

  private closeOnServer(uri: string): void {
    this.translations = this.translations.with(uri, undefined);
    void this.server.notify('textDocument/didClose', { textDocument: { uri } });
  }
}

function languageOf(fileName: string): string {
  const extension = path.extname(fileName);
  return `${extension.includes('ts') ? 'typescript' : 'javascript'}${extension.endsWith('x') ? 'react' : ''}`;
}

function stampOf(fileName: string): string | undefined {
  try {
    const { ctimeMs, size } = fs.statSync(fileName);
    return `${ctimeMs} ${size}`;
  } catch {
    return undefined;
  }
}

/** Editors and the server count columns after the byte-order mark. */
function readText(fileName: string): string | undefined {
  try {
    return fs.readFileSync(fileName, 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return undefined;
  }
}
