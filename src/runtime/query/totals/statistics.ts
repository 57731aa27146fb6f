import { notANumber } from '../../errors/query.js';
import { settled } from '../checks.js';
import { KeySet } from '../keys/key-table.js';
import { isMissing } from '../order/comparable.js';
import { Total } from './total.js';

export class CountDistinct extends Total {
  private readonly seen = new KeySet();

  add(value: unknown): void {
    if (!isMissing(settled(value, this.text))) this.seen.isNew(value);
  }

  protected answer(): number {
    return this.seen.size;
  }
}

/** Whether a statistic counts `value`. It skips a missing one, and refuses any other that is no number. */
function counts(value: unknown, text: string): value is number {
  if (isMissing(value)) return false;
  if (typeof value === 'number') return true;
  throw notANumber(value, text);
}

export class Quantile extends Total {
  private readonly values: number[] = [];
  private isSorted = false;

  constructor(
    text: string,
    private readonly p = 0.5,
  ) {
    super(text);
  }

  add(value: unknown): void {
    if (!counts(value, this.text)) return;
    const { values } = this;
    let at = values.length;
    // A window asks after each value, so the order is kept once it is there.
    for (; this.isSorted && at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }

  protected answer(): number | undefined {
    const { values } = this;
    if (!this.isSorted) values.sort((a, b) => a - b);
    this.isSorted = true;
    const position = this.p * (values.length - 1);
    const below = values[Math.floor(position)];
    const above = values[Math.ceil(position)];
    const share = position % 1;
    return below === above ? below : below * (1 - share) + above * share;
  }
}

/** By Welford's method, which stays accurate where the values are large and close together. */
export class Variance extends Total {
  private count = 0;
  private mean = 0;
  private squares = 0;

  add(value: unknown): void {
    if (!counts(value, this.text)) return;
    const distance = value - this.mean;
    this.mean += distance / ++this.count;
    this.squares += distance * (value - this.mean);
  }

  protected answer(): number | undefined {
    return this.count > 1 ? this.squares / (this.count - 1) : undefined;
  }
}

export class StandardDeviation extends Variance {
  protected override answer(): number | undefined {
    const variance = super.answer();
    return variance && Math.sqrt(variance);
  }
}
