import type { MacroText } from '../../text/macro-text.js';
import type { Span } from '../../text/span.js';

/** The first index of `text` that lies at or after an offset of the file. */
export function indexInText(text: MacroText, offset: number): number {
  let low = 0;
  for (let high = text.value.length; low < high;) {
    const middle = (low + high) >> 1;
    if (text.offsetAt(middle) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The reverse of `text.locate`. */
export function spanInText(text: MacroText, { start, end }: Span): Span {
  return { start: indexInText(text, start), end: indexInText(text, end) };
}
