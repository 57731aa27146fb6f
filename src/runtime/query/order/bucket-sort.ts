import { INSERTION_SORT_ROWS } from '../../thresholds.js';
import type { Workspace } from './workspace.js';

type Range = [from: number, to: number];

/** Stably sorts the entries from `from` up to `to` by their numbers. */
export function bucketSort(workspace: Workspace, from: number, to: number): void {
  const { order, numbers } = workspace;
  if (to - from > INSERTION_SORT_ROWS) distribute(workspace, [[from, to]]);
  // No entry is far from its place now.
  for (let next = from + 1; next < to; next++) {
    const row = order[next];
    const number = numbers[next];
    let at = next;
    for (; at > from && numbers[at - 1] > number; at--) {
      order[at] = order[at - 1];
      numbers[at] = numbers[at - 1];
    }
    order[at] = row;
    numbers[at] = number;
  }
}

/**
 * Cuts the span of the numbers of a range into a bucket for each entry, and does the same in each bucket that is crowded.
 * A round divides the span by the number of entries, so even the whole span of a double takes a bounded number of them.
 *
 * It does not recurse: V8 compiles a long first loop before the later ones have run, and each small call would then
 * enter that code and deoptimise.
 */
function distribute({ order, numbers, spareOrder, spareNumbers, buckets }: Workspace, crowded: Range[]): void {
  for (const [from, to] of crowded) {
    let least = Infinity;
    let most = -Infinity;
    for (let at = from; at < to; at++) {
      const number = (spareNumbers[at] = numbers[at]);
      if (number < least) least = number;
      if (number > most) most = number;
      spareOrder[at] = order[at];
      buckets[at] = 0;
    }
    // Also where all are NaN, as Dates are that became invalid after they were read.
    if (least >= most) continue;

    for (let at = from; at < to; at++) buckets[bucketOf(spareNumbers[at], least, most, from, to)]++;
    // The size of each bucket becomes its next free place.
    for (let at = from, start = from; at < to; at++) {
      const end = start + buckets[at];
      if (end - start > INSERTION_SORT_ROWS) crowded.push([start, end]);
      buckets[at] = start;
      start = end;
    }
    for (let at = from; at < to; at++) {
      const place = buckets[bucketOf(spareNumbers[at], least, most, from, to)]++;
      order[place] = spareOrder[at];
      numbers[place] = spareNumbers[at];
    }
  }
}

function bucketOf(number: number, least: number, most: number, from: number, to: number): number {
  const share = (number - least) / (most - least);
  // An infinite span gives no shares, and is only cut in two.
  return from + (((share === share ? share : +(number > least)) * (to - from - 1)) | 0);
}
