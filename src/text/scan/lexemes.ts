const ESCAPE = String.raw`\\u[\da-fA-F]{4}|\\u\{[\da-fA-F]+\}`;

export const WORD = new RegExp(
  String.raw`#?(?:[\p{ID_Start}$_]|${ESCAPE})(?:[\p{ID_Continue}$\u200C\u200D]|${ESCAPE})*`,
  'uy',
);
/** Leaves the dots of `1..5` for a grammar that has ranges. */
export const NUMBER = /0[xob][\da-f_]+n?|(?:\d[\d_]*(?:n|\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:e[+-]?[\d_]+)?/iy;
export const STRING = /'(?:[^'\\\n\r]|\\\r\n|\\[^])*'|"(?:[^"\\\n\r]|\\\r\n|\\[^])*"/y;
export const REGEXP = /\/(?:[^/\\[\n\r]|\\.|\[(?:[^\]\\\n\r]|\\.)*\])+\/[a-z]*/y;
/** JavaScript's operators, with `|>` and `::` for pipelines. Any other character stands alone. */
export const PUNCTUATION =
  /\|>|::|\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==?|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^<>])=?|[^]/uy;

export function isWord(value: string): boolean {
  WORD.lastIndex = 0;
  return WORD.exec(value)?.[0] === value;
}
