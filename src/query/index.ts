import type { MacroPackage } from '../expansion/macro.js';

export const queryMacros: MacroPackage = { macros: {} };
