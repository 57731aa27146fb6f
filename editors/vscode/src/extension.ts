// The manifest turns on the colours and the tsserver plugin. This starts oql-lsp for the projects on TypeScript 7.
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { clientFor, LANGUAGES } from './client.js';
import { OtherServers } from './other-servers.js';
import { servedProjectOf } from './projects.js';

/** By the folder that each serves. */
const clients = new Map<string, LanguageClient>();
let otherServers: Promise<OtherServers> | undefined;

async function serve({ uri, languageId }: vscode.TextDocument): Promise<void> {
  const workspace = vscode.workspace.getWorkspaceFolder(uri);
  if (uri.scheme !== 'file' || !workspace || !LANGUAGES.includes(languageId)) return;
  const project = servedProjectOf(uri.fsPath, workspace.uri.fsPath);
  if (!project) return;
  const others = await (otherServers ??= OtherServers.find());
  if (clients.has(project.folder)) return;

  const client = clientFor(project, others);
  clients.set(project.folder, client);
  // If oql-lsp fails, the other server speaks again.
  client.onDidChangeState(() => others.silenceIn([...clients.keys()].filter((key) => clients.get(key)!.isRunning())));
  // The client itself shows why it could not start.
  await client.start().catch(() => {});
}

async function serveOpenDocuments(): Promise<void> {
  await Promise.all(vscode.workspace.textDocuments.map(serve));
}

async function stopAll(): Promise<void> {
  await Promise.allSettled([...clients.values()].map((client) => client.dispose()));
  clients.clear();
}

export async function activate({ subscriptions }: vscode.ExtensionContext): Promise<void> {
  const restart = (): Promise<void> => stopAll().then(serveOpenDocuments);
  subscriptions.push(
    vscode.workspace.onDidOpenTextDocument(serve),
    vscode.workspace.onDidChangeWorkspaceFolders(restart),
    vscode.commands.registerCommand('oql.restartServer', restart),
  );
  await serveOpenDocuments();
}

export async function deactivate(): Promise<void> {
  await stopAll();
  (await otherServers)?.dispose();
}
