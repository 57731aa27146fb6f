import { isShape } from '../../shape.js';
import type { Exposure, Reuse } from './reuse.js';

interface Entry {
  inputs: unknown[];
  value: unknown;
}

/** Keeps the value of one expression for each set of values of the range variables that it uses. */
export class Memo {
  private last: Entry | undefined = undefined;
  /** By first input, since a sort may have mixed the rows of several groups. */
  private entries: Map<unknown, Entry> | undefined = undefined;

  constructor(
    private readonly reuse: Reuse,
    private readonly exposure?: Exposure,
  ) {}

  get(inputs: unknown[], compute: () => unknown): unknown {
    const { isSafe, hasFreshItems } = this.reuse;
    if (!isSafe) return compute();
    if (!fits(this.last, inputs)) {
      if (this.last) (this.entries ??= new Map()).set(this.last.inputs[0], this.last);
      const known = this.entries?.get(inputs[0]);
      if (!fits(known, inputs)) return (this.last = { inputs, value: compute() }).value;
      this.last = known;
    }
    if (hasFreshItems && this.exposure?.isExposed && isShape(this.last!.value)) return compute();
    return this.last!.value;
  }
}

const fits = (entry: Entry | undefined, inputs: unknown[]): boolean =>
  entry !== undefined && entry.inputs.every((input, at) => Object.is(input, inputs[at]));
