import macro from './index.js';

export declare const oql: typeof macro.oql;
export default oql;
export type { AsyncQuery, Group, Query } from './index.js';
