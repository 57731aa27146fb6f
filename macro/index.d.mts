import macro from './index.js';

export declare const oql: typeof macro.oql;
export default oql;
// These two lines let a project that emits declarations name the runtime's types, through this package's entry points.
import type {} from '../dist/esm/index.js';
export type { AsyncQuery, Group, Query } from '../dist/runtime/index.js';
