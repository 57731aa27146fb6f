const { spawn } = require('node:child_process');
const { EventEmitter, on, once } = require('node:events');
const { pathToFileURL } = require('node:url');
const { TextDocument } = require('vscode-languageserver-textdocument');
const { createMessageConnection } = require('vscode-languageserver/node');

/** Without it, the server would download types for JavaScript files. */
const SETTINGS = { disableAutomaticTypeAcquisition: true, tsserver: { automaticTypeAcquisition: { enabled: false } } };

/** Talks to a language server, as an editor does. */
class LanguageClient {
  notifications = new EventEmitter();
  stderr = '';
  #versions = new Map();

  /** `args` are those of Node.js. */
  constructor(args, folder, { cwd = folder, settings } = {}) {
    this.folder = folder;
    this.child = spawn(process.execPath, args, { cwd });
    this.child.stderr.on('data', (chunk) => (this.stderr += chunk));
    this.exited = once(this.child, 'close').then(([code]) => code);
    this.connection = createMessageConnection(this.child.stdout, this.child.stdin);
    this.connection.onRequest((method, params) =>
      method === 'workspace/configuration' ? params.items.map(() => ({ ...SETTINGS, ...settings })) : null,
    );
    this.connection.onNotification((method, params) => this.notifications.emit(method, params));
    this.connection.listen();
  }

  async initialize(capabilities) {
    const workspace = { configuration: true, ...capabilities.workspace };
    const params = { processId: process.pid, rootUri: this.uri(''), capabilities: { ...capabilities, workspace } };
    const result = await this.request('initialize', params);
    await this.notify('initialized', {});
    return result;
  }

  uri(name) {
    return pathToFileURL(`${this.folder}/${name}`).href;
  }

  request(...args) {
    return this.connection.sendRequest(...args);
  }

  notify(...args) {
    return this.connection.sendNotification(...args);
  }

  /** Sends `textDocument/method` about a file. */
  ask(method, name, params) {
    return this.request(`textDocument/${method}`, { textDocument: { uri: this.uri(name) }, ...params });
  }

  /** Opens a file with this text, or replaces the text of an open one. */
  write(name, text) {
    if (this.#versions.has(name)) return this.change(name, { text });
    this.#versions.set(name, 1);
    const languageId = { ts: 'typescript', tsx: 'typescriptreact', js: 'javascript' }[name.split('.').at(-1)];
    return this.notify('textDocument/didOpen', { textDocument: { uri: this.uri(name), languageId, version: 1, text } });
  }

  change(name, ...contentChanges) {
    const version = this.#versions.get(name) + 1;
    this.#versions.set(name, version);
    return this.notify('textDocument/didChange', { textDocument: { uri: this.uri(name), version }, contentChanges });
  }

  close(name) {
    this.#versions.delete(name);
    return this.notify('textDocument/didClose', { textDocument: { uri: this.uri(name) } });
  }

  async closeAll() {
    for (const name of [...this.#versions.keys()]) await this.close(name);
  }

  /** The next notification of this method that `accepts`. */
  async next(method, accepts = () => true) {
    for await (const [params] of on(this.notifications, method)) if (accepts(params)) return params;
  }

  /** Gives the exit code. */
  async stop() {
    await this.request('shutdown');
    await this.notify('exit');
    return this.exited;
  }
}

const documentOf = (text) => TextDocument.create('', '', 0, text);
const applyEdits = (text, edits) => TextDocument.applyEdits(documentOf(text), edits);
const textAt = (text, range) => documentOf(text).getText(range);

module.exports = { LanguageClient, applyEdits, textAt };
