import { Aggregates } from './consumers.js';

export class Group extends Aggregates {
  constructor(
    readonly key: unknown,
    readonly items: unknown[] = [],
  ) {
    super();
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.items.values();
  }
}
