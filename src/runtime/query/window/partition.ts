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
  /** Has had as many items as `results` has entries: its value after each. */
  running: Total;
  results: unknown[];
}

/** The values of the rows with one key. It keeps its aggregates, so that asking for one on each row is linear. */
export class Partition {
  readonly items: unknown[] = [];
  /** How many of its rows the clause has given. */
  given = 0;
  private readonly kept: Kept[] = [];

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
    const { running, results } = kept;
    while (results.length < count) {
      const item = items[results.length];
      running.add(selector ? selector(item) : item, item);
      results.push(running.result());
    }
    return results[count - 1];
  }

  private keptFor(Kind: TotalClass, text: string, selector?: Selector, option?: number): Kept | undefined {
    for (let at = 0; at < this.kept.length; at++) {
      const kept = this.kept[at];
      if (kept.Kind === Kind && kept.selector === selector && kept.option === option) return kept;
    }
    if (selector !== undefined && !steadySelectors.has(callable(selector, text))) return undefined;
    const kept: Kept = { Kind, selector, option, whole: undefined, running: new Kind(text, option), results: [] };
    this.kept.push(kept);
    return kept;
  }
}
