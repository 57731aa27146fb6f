import type { Reuse } from './reuse.js';

interface Entry {
  inputs: unknown[];
  value: unknown;
}

/** Keeps the value of one expression for each set of values of the range variables that it uses. */
export class Memo {
  private last: Entry | undefined = undefined;
  /** By first input, since a sort may have mixed the rows of several groups. */
  private entries: Map<unknown, Entry> | undefined = undefined;

  constructor(private readonly reuse: Reuse) {}

  get(inputs: unknown[], compute: () => unknown): unknown {
    if (!this.reuse.isSafe) return compute();
    if (!fits(this.last, inputs)) {
      if (this.last) (this.entries ??= new Map()).set(this.last.inputs[0], this.last);
      const known = this.entries?.get(inputs[0]);
      this.last = fits(known, inputs) ? known : { inputs, value: compute() };
    }
    return this.last!.value;
  }
}

const fits = (entry: Entry | undefined, inputs: unknown[]): boolean =>
  entry !== undefined && entry.inputs.every((input, at) => Object.is(input, inputs[at]));
