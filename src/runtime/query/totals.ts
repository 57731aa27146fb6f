import { refuse } from './checks.js';
import { compareKeys, toOrderKey, type OrderKey } from './order.js';

/** An aggregate that takes its values one at a time. */
export abstract class Total {
  /** What the selector of a group threw. It waits for `result`, since a later `where` may drop the group. */
  failure?: [error: unknown];

  abstract add(value: unknown): void;
  protected abstract readonly value: unknown;

  result(): unknown {
    if (this.failure) throw this.failure[0];
    return this.value;
  }
}

export class Sum extends Total {
  private numbers = 0;
  private count = 0;
  private bigints?: bigint;

  constructor(private readonly isAverage?: boolean) {
    super();
  }

  add(value: unknown): void {
    if (typeof value === 'number' && this.bigints === undefined) {
      this.numbers += value;
      this.count++;
    } else if (value != null) {
      this.bigints =
        typeof value === 'bigint' && !this.count && !this.isAverage
          ? this.bigints
            ? this.bigints + value
            : value
          : refuse(value, 'only numbers, or for sum only bigints');
    }
  }

  protected get value(): unknown {
    if (!this.isAverage) return this.bigints ?? this.numbers;
    return this.count ? this.numbers / this.count : undefined;
  }
}

/** The least value if `sign` is 1, the greatest if it is -1. The first of equals wins. */
export class Extreme extends Total {
  protected value: unknown;
  private key: OrderKey;

  constructor(private readonly sign: number) {
    super();
  }

  add(value: unknown): void {
    const key = toOrderKey(value);
    if (key !== undefined && (this.key === undefined || compareKeys(key, this.key) * this.sign < 0)) {
      this.value = value;
      this.key = key;
    }
  }
}
