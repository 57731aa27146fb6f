import { INSERTION_SORT_ROWS, SHARED_WORKSPACE_ROWS } from '../../thresholds.js';

let idle: Workspace | undefined;

/** The indexes of rows, each with a number to sort it by. The spare room for merging lies behind them. */
export class Workspace {
  readonly order: Int32Array;
  readonly numbers: Float64Array;

  private constructor(private readonly capacity: number) {
    const length = capacity + Math.ceil(capacity / 2);
    this.order = new Int32Array(length);
    this.numbers = new Float64Array(length);
  }

  /** The caller has it alone until `release`, since a comparator may start another sort. */
  static take(size: number): Workspace {
    const workspace = idle && idle.capacity >= size ? idle : new Workspace(size);
    if (workspace === idle) idle = undefined;
    for (let row = 0; row < size; row++) workspace.order[row] = row;
    return workspace;
  }

  static release(workspace: Workspace): void {
    if (workspace.capacity <= SHARED_WORKSPACE_ROWS) idle = workspace;
  }

  /** A stable merge sort of the entries from `from` up to `to`. */
  sort(from: number, to: number): void {
    if (to - from <= INSERTION_SORT_ROWS) return this.insertEach(from, to);
    const middle = (from + to) >> 1;
    this.sort(from, middle);
    this.sort(middle, to);
    if (this.numbers[middle - 1] > this.numbers[middle]) this.merge(from, middle, to);
  }

  private insertEach(from: number, to: number): void {
    const { order, numbers } = this;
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

  private merge(from: number, middle: number, to: number): void {
    const { order, numbers, capacity } = this;
    let leftEnd = capacity;
    for (let at = from; at < middle; at++, leftEnd++) {
      order[leftEnd] = order[at];
      numbers[leftEnd] = numbers[at];
    }
    for (let left = capacity, right = middle, at = from; left < leftEnd; at++) {
      // Arithmetic instead of a branch, which the processor would guess wrong half of the time.
      const takesRight = right < to ? +(numbers[right] < numbers[left]) : 0;
      const taken = left + (right - left) * takesRight;
      order[at] = order[taken];
      numbers[at] = numbers[taken];
      right += takesRight;
      left += 1 - takesRight;
    }
  }
}
