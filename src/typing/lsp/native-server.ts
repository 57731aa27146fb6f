import { spawn, type ChildProcessByStdio } from 'node:child_process';
import type { Readable, Writable } from 'node:stream';
import { accessTo, findTypeScript, NOT_INSTALLED, type InstalledTypeScript } from '../project-typescript.js';
import { Peer } from './peer.js';

/** The TypeScript whose server can stand behind ours, or else why there is none. */
export function findServer(folders: readonly string[]): InstalledTypeScript | string {
  const typescript = findTypeScript(folders);
  if (!typescript) return NOT_INSTALLED;
  const access = accessTo(typescript.version);
  if (access === 'native') return typescript;
  const mend =
    access === 'volar'
      ? 'With this one, add { "name": "oql.macro/typescript" } to the `plugins` of tsconfig.json, and use its own server.'
      : 'Run `npm install --save-dev typescript@latest`.';
  return `It needs TypeScript 7.1 or later, but the project has ${typescript.version}. ${mend}`;
}

/** The process of `tsc --lsp`. */
export class NativeServer extends Peer {
  /** Says how the process ended. */
  readonly ended: Promise<string>;

  static start({ tsc }: InstalledTypeScript): NativeServer {
    return new NativeServer(spawn(process.execPath, [tsc, '--lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] }));
  }

  private constructor(child: ChildProcessByStdio<Writable, Readable, null>) {
    super(child.stdout, child.stdin);
    this.ended = new Promise((resolve) => {
      child.on('error', ({ message }) => resolve(message));
      child.on('exit', (code, signal) => resolve(signal ? `signal ${signal}` : `exit code ${code}`));
    });
  }
}
