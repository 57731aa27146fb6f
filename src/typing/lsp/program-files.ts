import { MessageType } from 'vscode-languageserver';
import { importFrom, type InstalledTypeScript } from '../project-typescript.js';
import type { Peer } from './peer.js';

// The part of `typescript/async` that is used here. This package is built with TypeScript 6, which lacks it.
interface Snapshot {
  getProjects(): { program: { getSourceFileNames(): Promise<string[]> } }[];
  dispose(): Promise<void>;
}

interface Api {
  getCurrentLanguageServerSnapshot(): Promise<Snapshot>;
}

interface AsyncModule {
  API: { fromLSPConnection(options: { pipe: string }): Promise<Api> };
}

/** Gives a function that lists the files of the projects that the server has loaded. Only its API can tell. */
export function programFiles(typescript: InstalledTypeScript, server: Peer, editor: Peer): () => Promise<string[]> {
  async function connect(): Promise<Api> {
    const { API } = await importFrom<AsyncModule>(typescript, 'typescript/async');
    const { pipe } = await server.request<{ pipe: string }>('custom/initializeAPISession', {});
    return API.fromLSPConnection({ pipe });
  }

  let api: Promise<Api> | undefined;
  async function list(): Promise<string[]> {
    const snapshot = await (await (api ??= connect())).getCurrentLanguageServerSnapshot();
    try {
      return (await Promise.all(snapshot.getProjects().map(({ program }) => program.getSourceFileNames()))).flat();
    } finally {
      await snapshot.dispose();
    }
  }

  let hasWarned = false;
  return () =>
    list().catch((error: unknown) => {
      const message = `oql-lsp: The macros of files that are not open may be read as strings. ${String(error)}`;
      if (!hasWarned) void editor.notify('window/showMessage', { type: MessageType.Warning, message });
      hasWarned = true;
      return [];
    });
}
