import { callable } from '../checks.js';
import { totalOf } from '../totals/total-of.js';
import type { Selector, Total, TotalClass } from '../totals/total.js';

const steadySelectors = /* @__PURE__ */ new WeakSet<Selector>();

/** Marks a selector that is the same for every row of a run, so that a partition may keep its totals. */
export function steady(selector: Selector): Selector {
  steadySelectors.add(selector);
  return selector;
}

/** One aggregate of a partition. */
interface Kept {
  Kind: TotalClass;
  selector: Selector | undefined;
  option: number | undefined;
  /** Its value over all items, in an array once it is known. */
  whole: [unknown] | undefined;
  /** Has had the first `count` items. */
  running: Total;
  count: number;
  /** Its value after each of those. They are kept only once a row has asked out of turn. */
  results: unknown[] | undefined;
  next: Kept | undefined;
}

/** The values of the rows with one key. It keeps its aggregates, so that asking for one on each row is linear. */
export class Partition {
  readonly items: unknown[] = [];
  /** How many of its rows the clause has given. */
  given = 0;
  /** A linked list, which most often has one entry. */
  private kept: Kept | undefined = undefined;

  constructor(readonly key: unknown) {}

  total(Kind: TotalClass, text: string, selector?: Selector, option?: number): unknown {
    const kept = this.keptFor(Kind, text, selector, option);
    if (kept?.whole) return kept.whole[0];
    const result = totalOf(this.items, new Kind(text, option), selector);
    if (kept) kept.whole = [result];
    return result;
  }

  /** The total of the first `count` items, which is at least 1. */
  totalOfFirst(count: number, Kind: TotalClass, text: string, selector?: Selector, option?: number): unknown {
    const { items } = this;
    const kept = this.keptFor(Kind, text, selector, option);
    if (!kept) return totalOf(items, new Kind(text, option), selector, 0, count);
    if (count < kept.count && !kept.results)
      Object.assign(kept, { running: new Kind(text, option), count: 0, results: [] });
    const { running, results } = kept;
    for (; kept.count < count; kept.count++) {
      const item = items[kept.count];
      running.add(selector ? selector(item) : item, item);
      results?.push(running.result());
    }
    return results ? results[count - 1] : running.result();
  }

  private keptFor(Kind: TotalClass, text: string, selector?: Selector, option?: number): Kept | undefined {
    for (let { kept } = this; kept; kept = kept.next) {
      if (kept.Kind === Kind && kept.selector === selector && kept.option === option) return kept;
    }
    if (selector !== undefined && !steadySelectors.has(callable(selector, text))) return undefined;
    const running = new Kind(text, option);
    return (this.kept = {
      Kind,
      selector,
      option,
      whole: undefined,
      running,
      count: 0,
      results: undefined,
      next: this.kept,
    });
  }
}
