export { elements as $elements, otherProperties as $otherProperties } from './destructuring.js';
export { NONE as $NONE, readOption as $option } from './option.js';
export { $result, err, ok, type Err, type Ok, type Result } from './result.js';
export { compose, Pipe } from './pipe/pipe.js';
export { tap } from './tap.js';

export type { AsyncQuery } from './query/async-types.js';
export type { Group, Query, Window } from './query/types.js';
export { range } from './query/range.js';

export { asyncArgument as $asyncArgument } from './query/async/early-failures.js';
export { storedAsyncQuery as $storedAsyncQuery } from './query/async/query.js';
export {
  callable as $callable,
  iterable as $iterable,
  settled as $settled,
  toCount as $count,
  toLimit as $limit,
} from './query/checks.js';
export { Group as $Group, withMethods as $withMethods } from './query/group.js';
export {
  canMatch as $canMatch,
  JoinTable as $JoinTable,
  OuterJoinTable as $OuterJoinTable,
} from './query/keys/join-table.js';
export { KeyParts as $KeyParts } from './query/keys/key-parts.js';
export { KeySet as $KeySet, KeyTable as $KeyMap } from './query/keys/key-table.js';
export { ComparedKey as $ComparedKey } from './query/order/compared-key.js';
export { SortKey as $SortKey } from './query/order/sort-key.js';
export { makeRoom as $makeRoom, Sorter as $RowSorter } from './query/order/sorter.js';
export { TopSorter as $TopSorter } from './query/order/top-sorter.js';
export { readOnlyQuery as $readOnlyQuery } from './query/reuse/read-only-query.js';
export { Memo as $Memo } from './query/reuse/memo.js';
export { Reuse as $Reuse } from './query/reuse/reuse.js';
export { RowIndex as $RowIndex } from './query/reuse/row-index.js';
export { SampledSource as $SampledSource } from './query/sampled-source.js';
export { Argument as $Argument } from './query/stored/argument.js';
export { storedQuery as $storedQuery } from './query/stored/query.js';
export { Max as $RunningMax, Min as $RunningMin } from './query/totals/extreme.js';
export { Average as $RunningAverage, Count as $RunningCount, Sum as $RunningSum } from './query/totals/sum.js';
export { totalOf as $totalOf } from './query/totals/total-of.js';
export { Partition as $Partition, steady as $steady } from './query/window/partition.js';
export { WindowRow as $WindowRow } from './query/window/window-row.js';
export { Window as $Window } from './query/window/window.js';

export * from './released/index.js';
