import type { Readable, Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { ErrorCodes, LSPErrorCodes, MessageType, ResponseError, type InitializeParams } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { findServer, NativeServer } from './native-server.js';
import { Peer } from './peer.js';
import { Relay } from './relay.js';

/** How long a peer is given for what it normally does at once. */
const PATIENCE_MS = 2000;

/** Serves one editor, from its `initialize` to the end of this process. */
export function serve(input: Readable, output: Writable): void {
  const editor = new Peer(input, output);
  let server: NativeServer | undefined;
  let relay: Relay | undefined;
  let isShutDown = false;
  let isEnding = false;

  async function fail(reason: string): Promise<void> {
    if (isEnding) return;
    isEnding = true;
    const message = `oql-lsp: ${reason}`;
    console.error(message);
    // The answer to a failed `initialize` goes first.
    await sleep(0);
    await editor.notify('window/showMessage', { type: MessageType.Error, message });
    process.exit(1);
  }

  async function end(): Promise<void> {
    if (isEnding) return;
    isEnding = true;
    void server?.notify('exit');
    await Promise.race([server?.ended, sleep(PATIENCE_MS)]);
    process.exit(isShutDown ? 0 : 1);
  }

  function refuse(reason: string): never {
    void fail(reason);
    throw new ResponseError(LSPErrorCodes.RequestFailed, `oql-lsp: ${reason}`, { retry: false });
  }

  async function initialize(params: InitializeParams): Promise<unknown> {
    const typescript = findServer([...rootsOf(params), '.']);
    if (typeof typescript === 'string') return refuse(typescript);
    server = NativeServer.start(typescript);
    relay = new Relay(editor, server, typescript);
    const lost = server.ended.then((how) =>
      isShutDown ? undefined : refuse(`The server of TypeScript ${typescript.version} has ended (${how}).`),
    );
    // A write to a server that has gone fails first, and says less.
    const started = relay.initialize(params).catch(async (error: unknown) => {
      await Promise.race([lost, sleep(PATIENCE_MS)]);
      throw error;
    });
    return Promise.race([started, lost]);
  }

  editor.listen({
    async request(method, params, token) {
      if (!relay && method === 'initialize') return initialize(params as InitializeParams);
      if (!relay) throw new ResponseError(ErrorCodes.ServerNotInitialized, 'The first request must be `initialize`.');
      if (method === 'shutdown') isShutDown = true;
      return relay.request(method, params, token);
    },
    notification(method, params) {
      if (method === 'exit') void end();
      else relay?.notification(method, params);
    },
  });

  // The editor may yet name a folder that has TypeScript. Someone who tries the command by hand never will.
  const failIfMissing = (): void => {
    const found = server ?? findServer(['.']);
    if (typeof found === 'string') void fail(found);
  };
  setTimeout(failIfMissing, PATIENCE_MS);
  input.on('end', () => {
    // The last messages are still being read.
    setTimeout(() => (failIfMissing(), end()), PATIENCE_MS / 10);
  });
}

function rootsOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  const uris = [...(workspaceFolders ?? []).map(({ uri }) => uri), ...(rootUri ? [rootUri] : [])];
  return [...uris.map((uri) => URI.parse(uri).fsPath), ...(rootPath ? [rootPath] : [])];
}
