// Sorting plain numbers is several times as quick as calling a comparator. So rows are sorted by a number that stands
// for their first key, and each run of ties then by what is left of their keys.
import { LONGEST_SHARED_TEXT } from '../../thresholds.js';
import { bucketSort } from './bucket-sort.js';
import { instantOrNumber, Kind } from './ordering.js';
import type { SortKey } from './sort-key.js';
import type { Workspace } from './workspace.js';

/** As many code units as fit a number exactly. Each counts one more than its code, and 0 is the end of the string. */
const UNITS_PER_NUMBER = 3;
const UNIT_VALUES = 2 ** 16 + 1;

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
  const { values, sign, kinds } = keys[keyIndex];
  const isText = kinds === Kind.String;
  const offset = isText ? sharedLength(values as string[], order, from, to) : 0;
  if (offset === Infinity) return sortRows(workspace, keys, from, to, keyIndex + 1);
  if (isText ? offset > LONGEST_SHARED_TEXT : !isNumeric(kinds))
    return sortByComparing(order, keys, from, to, keyIndex);

  for (let at = from; at < to; at++) {
    const value = values[order[at]];
    if (value === undefined) numbers[at] = Infinity;
    else if (isText) numbers[at] = numberAt(value as string, offset) * sign;
    else numbers[at] = (typeof value === 'number' ? value : instantOrNumber(value)) * sign;
  }
  bucketSort(workspace, from, to);

  for (let start = from, end; start < to; start = end) {
    const number = numbers[start];
    for (end = start + 1; end < to && numbers[end] === number;) end++;
    // Missing keys tie here with infinite ones.
    if (number === Infinity) sortByComparing(order, keys, start, end, keyIndex);
    else if (end - start > 1) sortRows(workspace, keys, start, end, isText ? keyIndex : keyIndex + 1);
  }
}

function sortByComparing(order: Int32Array, keys: SortKey[], from: number, to: number, keyIndex: number): void {
  order.subarray(from, to).sort((a, b) => compareRows(keys, a, b, keyIndex));
}

/** The length of the beginning that all these strings have in common, and `Infinity` if they are all the same. */
function sharedLength(texts: (string | undefined)[], order: Int32Array, from: number, to: number): number {
  const first = texts[order[from]];
  let length = Infinity;
  for (let at = from + 1; at < to && length > 0; at++) {
    const text = texts[order[at]];
    if (text === first) continue;
    let same = 0;
    while (text && first && same < length && text[same] === first[same]) same++;
    length = same;
  }
  return length;
}

function numberAt(text: string, offset: number): number {
  let number = 0;
  for (let at = offset; at < offset + UNITS_PER_NUMBER; at++) {
    number = number * UNIT_VALUES + (at < text.length ? text.charCodeAt(at) + 1 : 0);
  }
  return number;
}
