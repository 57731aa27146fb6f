import type { MacroPackage } from '../expansion/macro.js';
import { pipelineMacros } from '../pipeline/index.js';
import { queryMacros } from '../query/index.js';

/** The query macro comes last, so that it is the default export. */
const everyMacro: MacroPackage = { ...queryMacros, macros: { ...pipelineMacros.macros, ...queryMacros.macros } };

/** This package's macros, by import source. */
export const packages: ReadonlyMap<string, MacroPackage> = new Map([
  ['oql.macro', everyMacro],
  ['pipe.macro', pipelineMacros],
]);
