// Strings are sorted a few code units at a time, from where they begin to differ.

/** As many code units as fit a number exactly. Each counts one more than its code, and 0 is the end of the string. */
const UNITS_PER_NUMBER = 3;
const UNIT_VALUES = 2 ** 16 + 1;

/** The length of the beginning that all these strings have in common, and `Infinity` if they are all the same. */
export function sharedLength(texts: (string | undefined)[], order: Int32Array, from: number, to: number): number {
  const first = texts[order[from]];
  let length = Infinity;
  for (let at = from + 1; at < to && length > 0; at++) {
    const text = texts[order[at]];
    if (text === first) continue;
    let same = 0;
    while (text && first && same < length && text[same] === first[same]) same++;
    length = same;
  }
  return length;
}

/** A number with the order of the units from `offset` on. */
export function numberAt(text: string, offset: number): number {
  let number = 0;
  for (let at = offset; at < offset + UNITS_PER_NUMBER; at++) {
    number = number * UNIT_VALUES + (at < text.length ? text.charCodeAt(at) + 1 : 0);
  }
  return number;
}
