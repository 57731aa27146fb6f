export type Selector = (row: unknown) => unknown;

/** An aggregate that takes its values one at a time. `text` is the user's code for it. */
export abstract class Total {
  /** What the selector of a group threw. It waits for `result`, since a later `where` may drop the group. */
  failure: [error: unknown] | undefined = undefined;

  constructor(readonly text: string) {}

  /** `value` is what the selector gave for `row`. A value that is refused leaves the total as it was. */
  abstract add(value: unknown, row?: unknown): void;

  /** Adds what `selector` gives for `row`, and keeps any error. A total that has failed is left alone, as throwing is slow. */
  addSelected(row: unknown, selector?: Selector): void {
    try {
      if (!this.failure) this.add(selector ? selector(row) : row);
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): this {
    this.failure = [error];
    return this;
  }

  protected abstract answer(): unknown;

  result(): unknown {
    if (this.failure) throw this.failure[0];
    return this.answer();
  }
}

/** `option` is the `p` of a quantile. */
export type TotalClass = new (text: string, option?: number) => Total;
