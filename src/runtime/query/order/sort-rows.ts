// Sorting plain numbers is several times as quick as calling a comparator. So rows are sorted by a number that stands
// for their first key, and each run of ties then by what is left of their keys.
import { LONGEST_SHARED_TEXT } from '../../thresholds.js';
import { bucketSort } from './bucket-sort.js';
import { instantOrNumber, Kind } from './ordering.js';
import type { SortKey } from './sort-key.js';
import { numberAt, sharedLength } from './text-units.js';
import type { Workspace } from './workspace.js';

export function compareRows(keys: SortKey[], a: number, b: number, firstKey = 0): number {
  let order = 0;
  for (let at = firstKey; !order && at < keys.length; at++) order = keys[at].compareRows(a, b);
  return order;
}

/** Whether the values, as numbers, keep their order. */
const isNumeric = (kinds: number): boolean =>
  kinds === Kind.Boolean || !(kinds & ~(Kind.Number | Kind.Time)) || !(kinds & ~(Kind.Date | Kind.Time));

/** Sorts the entries from `from` up to `to`, which tie on the keys before `keyIndex`. */
export function sortRows(workspace: Workspace, keys: SortKey[], from: number, to: number, keyIndex = 0): void {
  if (keyIndex === keys.length) return;
  const { order, numbers } = workspace;
  const key = keys[keyIndex];
  const isText = key.kinds === Kind.String;
  const offset = isText ? sharedLength(key.values as string[], order, from, to) : 0;
  if (offset === Infinity) return sortRows(workspace, keys, from, to, keyIndex + 1);
  const needsComparing = isText ? offset > LONGEST_SHARED_TEXT : !isNumeric(key.kinds);
  if (needsComparing) return sortByComparing(order, keys, from, to, keyIndex);

  writeNumbers(workspace, key, from, to, offset);
  bucketSort(workspace, from, to);

  for (let start = from, end; start < to; start = end) {
    const number = numbers[start];
    for (end = start + 1; end < to && numbers[end] === number;) end++;
    // Missing keys tie here with infinite ones.
    if (number === Infinity) sortByComparing(order, keys, start, end, keyIndex);
    else if (end - start > 1) sortRows(workspace, keys, start, end, isText ? keyIndex : keyIndex + 1);
  }
}

/** Inside `sortRows`, which recurses, this loop would meet the trouble that `distribute` describes. */
function writeNumbers(
  { order, numbers }: Workspace,
  { values, sign }: SortKey,
  from: number,
  to: number,
  offset: number,
): void {
  for (let at = from; at < to; at++) {
    const value = values[order[at]];
    if (value === undefined) numbers[at] = Infinity;
    else numbers[at] = (typeof value === 'string' ? numberAt(value, offset) : instantOrNumber(value)) * sign;
  }
}

function sortByComparing(order: Int32Array, keys: SortKey[], from: number, to: number, keyIndex: number): void {
  order.subarray(from, to).sort((a, b) => compareRows(keys, a, b, keyIndex));
}
