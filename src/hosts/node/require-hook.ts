import fs from 'node:fs';
import Module from 'node:module';
import { expandForNode } from './expand-file.js';

interface Loadable {
  load(filename: string, ...rest: unknown[]): unknown;
  _compile(code: string, ...rest: unknown[]): unknown;
}

/** For an `import`, Node.js has read the file before it loads it, to find the names of its exports. */
function replaceTextReadEarlier(module: Loadable, written: string, expanded: string): void {
  const compile = module._compile;
  module._compile = function (code, ...rest) {
    return compile.call(this, code === written ? expanded : code, ...rest);
  };
}

/**
 * Expands what `require` loads. Node.js and tsx each read the file themselves and offer no hook for its text, so their
 * one read of it is answered with the expansion.
 */
export function hookRequire(): void {
  const modules = Module.prototype as unknown as Loadable;
  const { load } = modules;
  modules.load = function (filename, ...rest) {
    const expanded = expandForNode(filename);
    if (expanded === undefined) return load.call(this, filename, ...rest);

    const { readFileSync } = fs;
    replaceTextReadEarlier(this, readFileSync(filename, 'utf8'), expanded);
    const restore = (): void => void Object.assign(fs, { readFileSync });
    const readOnce: (...args: Parameters<typeof readFileSync>) => string | Buffer = (file, options) => {
      if (file !== filename) return readFileSync(file, options);
      restore();
      return options ? expanded : Buffer.from(expanded);
    };
    Object.assign(fs, { readFileSync: readOnce });
    try {
      return load.call(this, filename, ...rest);
    } finally {
      restore();
    }
  };
}
