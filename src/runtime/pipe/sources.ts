// The state of the pipes that need no input.

export class Counter {
  private upcoming: number;

  constructor(
    private readonly start: number,
    private readonly step: number,
  ) {
    this.upcoming = start;
  }

  next(): number {
    const count = this.upcoming;
    this.upcoming += this.step;
    return count;
  }

  reset(): void {
    this.upcoming = this.start;
  }
}

export class ItemReader<T> {
  private iterator?: Iterator<T>;
  private hasEnded = false;

  constructor(private readonly items: Iterable<T>) {}

  next(): T | undefined {
    if (this.hasEnded) return undefined;
    this.iterator ??= this.items[Symbol.iterator]();
    const step = this.iterator.next();
    if (!step.done) return step.value;
    this.hasEnded = true;
    return undefined;
  }

  reset(): void {
    // A generator is its own iterator, and closing it would lose the items that are left.
    const isOneShot = this.iterator === (this.items as unknown);
    if (!this.hasEnded && !isOneShot) this.iterator?.return?.();
    this.iterator = undefined;
    this.hasEnded = false;
  }
}
