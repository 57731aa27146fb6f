import { callable } from '../checks.js';
import type { Selector, Total } from './total.js';

/** Feeds `total` the items from `from` up to `to`, and gives its result. Without a selector, it gets the items. */
export function totalOf(items: unknown[], total: Total, selector?: Selector, from = 0, to = items.length): unknown {
  if (selector !== undefined) callable(selector, total.text);
  for (let at = from; at < to; at++) total.add(selector ? selector(items[at]) : items[at], items[at]);
  return total.result();
}
