import type { MacroPackage } from '../expansion/macro.js';

export const pipelineMacros: MacroPackage = { macros: {} };
