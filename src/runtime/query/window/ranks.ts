import { isShape } from '../../shape.js';
import { settled } from '../checks.js';
import { KeyIds } from '../keys/key-ids.js';
import { isMissing } from '../order/comparable.js';
import { Total } from '../totals/total.js';

/** The rank of the last value added. */
export class Rank extends Total {
  private count = 0;
  private rank = 0;
  protected distinct = 0;
  /** `undefined` for any missing value. */
  private previous: unknown = undefined;
  private ids: KeyIds | undefined = undefined;

  add(value: unknown): void {
    const key = isMissing(settled(value, this.text)) ? undefined : value;
    if (this.count === 0 || !this.tiesWithPrevious(key)) {
      this.rank = this.count + 1;
      this.distinct++;
    }
    this.count++;
    this.previous = key;
  }

  protected answer(): number {
    return this.rank;
  }

  private tiesWithPrevious(key: unknown): boolean {
    if (key === this.previous) return true;
    if (!isShape(key)) return false;
    const ids = (this.ids ??= new KeyIds());
    return ids.idOf(this.previous, true) === ids.idOf(key, true);
  }
}

export class DenseRank extends Rank {
  protected override answer(): number {
    return this.distinct;
  }
}
