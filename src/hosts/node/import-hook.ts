import { fileURLToPath } from 'node:url';
import { expandForNode } from './expand-file.js';

interface LoadContext {
  source?: string;
}

/**
 * The `load` hook, for both kinds of hooks. tsx must get the expanded code, since it drops the imports that look unused,
 * and it may stand anywhere in the chain. So the code is handed down to the end, where Node.js takes it for the file's.
 */
export function load<Loaded>(
  url: string,
  context: LoadContext,
  nextLoad: (url: string, context: LoadContext) => Loaded,
): Loaded {
  const source = url.startsWith('file:') ? expandForNode(fileURLToPath(url)) : undefined;
  return nextLoad(url, source === undefined ? context : { ...context, source });
}
