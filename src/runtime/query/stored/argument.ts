import { usedUp } from '../../errors/query.js';

/** A source that a stored query reads again in each run. `text` is the user's code for it. */
export class Argument {
  /** The iterator or stream that the last run read. */
  private used: unknown;

  constructor(
    readonly value: unknown,
    readonly text: string,
  ) {}

  /** A one-shot source gives the same iterator again, or is the same stream. */
  claim(iteratorOrStream: unknown): void {
    if (iteratorOrStream === this.used) throw usedUp(this.text);
    this.used = iteratorOrStream;
  }
}
