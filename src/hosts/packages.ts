import type { MacroPackage } from '../expansion/macro.js';
import { pipelineMacros } from '../pipeline/index.js';
import { queryMacros } from '../query/index.js';

/** This package's macros, by import source. */
export const packages: ReadonlyMap<string, MacroPackage> = new Map([
  ['oql.macro', queryMacros],
  ['pipe.macro', pipelineMacros],
]);
