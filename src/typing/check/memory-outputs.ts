import fs from 'node:fs';
import path from 'node:path';

/** Under `--build`, a project that others may refer to gives them its declarations, even if it has errors. */
export const DECLARATIONS_ONLY = { noEmit: false, emitDeclarationOnly: true, noEmitOnError: false };

export interface Output {
  text: string;
  modified: Date;
}

/** What `--build` emits. Later projects read it from here, so that nothing is written among the user's files. */
export class MemoryOutputs {
  private readonly files = new Map<string, Output>();
  private readonly folders = new Set<string>();
  /** The last part of every path above, which spares most other paths the search for links. */
  private readonly names = new Set<string>();

  write(fileName: string, text: string): void {
    let name = withoutLinks(fileName);
    this.files.set(name, { text, modified: new Date() });
    this.names.add(path.basename(name));
    while (!this.folders.has((name = path.dirname(name)))) {
      this.folders.add(name);
      this.names.add(path.basename(name));
    }
  }

  get(fileName: string): Output | undefined {
    return this.names.has(path.basename(fileName)) ? this.files.get(withoutLinks(fileName)) : undefined;
  }

  hasFolder(name: string): boolean {
    return this.names.has(path.basename(name)) && this.folders.has(withoutLinks(name));
  }

  realpath(fileName: string): string | undefined {
    return this.get(fileName) && withoutLinks(fileName).replaceAll(path.sep, '/');
  }
}

/** In a workspace, one project reaches the outputs of another through a link in node_modules. They need not exist. */
function withoutLinks(name: string): string {
  const full = path.resolve(name);
  if (fs.existsSync(full)) return fs.realpathSync(full);
  const folder = path.dirname(full);
  return folder === full ? full : path.join(withoutLinks(folder), path.basename(full));
}
