import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const inBench = (...parts) => path.join(fileURLToPath(new URL('..', import.meta.url)), ...parts);
