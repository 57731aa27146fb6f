export { elements as $elements, otherProperties as $otherProperties } from './destructuring.js';
export { NONE as $NONE, readOption as $option } from './option.js';
export { $result, err, ok, type Err, type Ok, type Result } from './result.js';
export { compose, Pipe } from './pipe/pipe.js';
export { tap } from './tap.js';

export type { AsyncQuery, Group, Query } from './query/types.js';
export { asyncQuery as $asyncQuery } from './query/async-query.js';
export { callable as $callable, settled as $settled, toCount as $count } from './query/checks.js';
export { Group as $Group } from './query/group.js';
export { query as $query } from './query/query.js';
export { Sorter as $Sorter } from './query/sorter.js';
export { JoinTable as $JoinTable, KeyTable as $KeyTable } from './query/tables.js';
export { Extreme as $Extreme, Sum as $Sum } from './query/totals.js';
