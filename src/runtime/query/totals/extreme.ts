import { Ordering, type OrderKey } from '../order/ordering.js';
import { Total } from './total.js';

/** The first of equals wins. */
export class Min extends Total {
  private readonly ordering = new Ordering(this.text);
  private key: OrderKey = undefined;
  protected value: unknown = undefined;
  protected row: unknown = undefined;

  add(value: unknown, row?: unknown): void {
    const key = this.ordering.keyOf(value);
    if (key === undefined || (this.key !== undefined && !this.wins(this.ordering.compare(key, this.key)))) return;
    this.key = key;
    this.value = value;
    this.row = row;
  }

  protected wins(order: number): boolean {
    return order < 0;
  }

  protected answer(): unknown {
    return this.value;
  }
}

export class Max extends Min {
  protected override wins(order: number): boolean {
    return order > 0;
  }
}

export class MinBy extends Min {
  protected override answer(): unknown {
    return this.row;
  }
}

export class MaxBy extends Max {
  protected override answer(): unknown {
    return this.row;
  }
}
