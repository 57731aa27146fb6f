// `--build` on TypeScript 5.9 and 6. The compiler's own builder runs, and believes that it writes to the disk.
import type ts from 'typescript';
import { DECLARATIONS_ONLY, MemoryOutputs } from './memory-outputs.js';

export function keepOutputsInMemory(system: ts.System): void {
  const outputs = new MemoryOutputs();
  const disk = { ...system };
  // A record of an earlier build would vouch for declarations that were made without the types of the text.
  const isHidden = (name: string): boolean => name.endsWith('.tsbuildinfo');
  Object.assign(system, {
    writeFile: (name, text) => outputs.write(name, text),
    createDirectory() {},
    deleteFile() {},
    setModifiedTime(name, time) {
      const output = outputs.get(name);
      if (output) output.modified = time;
    },
    readFile: (name, encoding) =>
      outputs.get(name)?.text ?? (isHidden(name) ? undefined : disk.readFile(name, encoding)),
    getModifiedTime: (name) =>
      outputs.get(name)?.modified ?? (isHidden(name) ? undefined : disk.getModifiedTime!(name)),
    fileExists: (name) => outputs.get(name) !== undefined || (!isHidden(name) && disk.fileExists(name)),
    directoryExists: (name) => disk.directoryExists(name) || outputs.hasFolder(name),
    realpath: (name) => outputs.realpath(name) ?? disk.realpath!(name),
  } satisfies Partial<ts.System>);
}

/** Changes the options in place, since the projects that refer to this one look at the same object. */
export function emitOnlyDeclarations(options: ts.CompilerOptions): void {
  if (options.composite) Object.assign(options, DECLARATIONS_ONLY);
}
