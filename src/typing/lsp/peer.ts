import type { Readable, Writable } from 'node:stream';
import { CancellationToken, createMessageConnection, type MessageConnection } from 'vscode-languageserver/node';

/** The library keeps these for itself, unless they are asked for by name. */
const RESERVED_NOTIFICATIONS = ['$/progress', '$/logTrace', '$/setTrace'];

export interface Listener {
  request(method: string, params: unknown, token: CancellationToken): Promise<unknown>;
  notification(method: string, params: unknown): void;
}

/** The editor or the TypeScript server, as one side of a relay that passes on messages of any method. */
export class Peer {
  private readonly connection: MessageConnection;

  constructor(input: Readable, output: Writable) {
    this.connection = createMessageConnection(input, output);
  }

  listen({ request, notification }: Listener): void {
    this.connection.onRequest(request);
    this.connection.onNotification(notification);
    for (const method of RESERVED_NOTIFICATIONS) {
      this.connection.onNotification(method, (params: unknown) => notification(method, params));
    }
    this.connection.listen();
  }

  async request<Result>(method: string, params?: unknown, token = CancellationToken.None): Promise<Result> {
    return this.connection.sendRequest(method, ...asArguments(params), token);
  }

  /** Messages leave in the order of the calls, so nobody need wait for this. */
  async notify(method: string, params?: unknown): Promise<void> {
    try {
      await this.connection.sendNotification(method, ...asArguments(params));
    } catch {
      // The peer has gone, which the session learns from its process or its stream.
    }
  }
}

/** The library would send `undefined` as `[null]`. */
const asArguments = (params: unknown): unknown[] => (params === undefined || params === null ? [] : [params]);
