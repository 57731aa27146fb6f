// No extension can stop the TypeScript server that VS Code already has. It is asked to be silent where oql-lsp speaks.
import * as vscode from 'vscode';
import { PLUGIN_NAME, type PluginSettings } from './plugin-settings.js';
import { isInside } from './projects.js';

interface BuiltInExtension {
  getAPI(version: 0): { configurePlugin(name: string, settings: PluginSettings): void } | undefined;
}

/** The part of `typescript/vscode` that is used here. */
interface NativeExtension {
  onLanguageServerInitialized(listener: () => void): vscode.Disposable;
  registerLspMiddleware(
    method: string,
    transform: (result: unknown, context: { params: { textDocument: { uri: string } } }) => unknown,
  ): vscode.Disposable;
}

/** What TypeScript 7 would get wrong about macro text or show twice, and what stands for no answer. */
const SILENCE: Record<string, unknown> = {
  'textDocument/diagnostic': { kind: 'full', items: [] },
  'textDocument/codeAction': null,
  'textDocument/completion': null,
  'textDocument/hover': null,
  'textDocument/inlayHint': null,
  'textDocument/signatureHelp': null,
  'textDocument/documentHighlight': null,
  'custom/textDocument/multiDocumentHighlight': null,
  'textDocument/prepareRename': null,
  'textDocument/rename': null,
  'textDocument/prepareCallHierarchy': null,
  'textDocument/semanticTokens/full': null,
  'textDocument/semanticTokens/range': null,
};

/** An extension that fails to start has no server to silence. */
async function exportsOf<Exports>(extension?: vscode.Extension<unknown>): Promise<Partial<Exports> | undefined> {
  return Promise.resolve(extension?.activate() as Thenable<Partial<Exports>>).catch(() => undefined);
}

export class OtherServers implements vscode.Disposable {
  private folders: string[] = [];
  private isNativeRunning = false;
  private readonly subscriptions: vscode.Disposable[];

  static async find(): Promise<OtherServers> {
    const builtIn = vscode.extensions.getExtension('vscode.typescript-language-features');
    const ofTypeScript = vscode.extensions.all.filter(({ id }) => /^TypeScriptTeam\./i.test(id));
    const natives = await Promise.all(ofTypeScript.map((extension) => exportsOf<NativeExtension>(extension)));
    const native = natives.find((found): found is NativeExtension => found?.registerLspMiddleware !== undefined);
    return new OtherServers(await exportsOf<BuiltInExtension>(builtIn), native);
  }

  private constructor(
    private readonly builtIn: Partial<BuiltInExtension> | undefined,
    native: NativeExtension | undefined,
  ) {
    const isServed = (uri: string): boolean =>
      this.folders.some((folder) => isInside(folder, vscode.Uri.parse(uri).fsPath));
    this.subscriptions = Object.entries(SILENCE).flatMap(
      ([method, none]) =>
        native?.registerLspMiddleware(method, (result, { params }) =>
          isServed(params.textDocument.uri) ? none : result,
        ) ?? [],
    );
    if (native) this.subscriptions.push(native.onLanguageServerInitialized(() => (this.isNativeRunning = true)));
  }

  /** Whether VS Code runs tsserver, which has the plugin, rather than TypeScript 7. */
  get runsTsserver(): boolean {
    return this.builtIn !== undefined && !this.isNativeRunning;
  }

  silenceIn(folders: string[]): void {
    this.folders = folders;
    this.builtIn?.getAPI?.(0)?.configurePlugin(PLUGIN_NAME, { servedFolders: folders });
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }
}
