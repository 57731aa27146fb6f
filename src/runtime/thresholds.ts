/** From this many rows on, a sort on plain keys counts digits instead of comparing. */
export const RADIX_SORT_ROWS = 256;

/** A sort that keeps its best `n` rows lets `n` more gather, and this many, before it drops the worst. */
export const TOP_ROWS_SLACK = 32;

/** A mask that bounds the room made ahead in an array, which engines keep flat only up to some size. */
export const MOST_RESERVED = 0xffffff;

/** A key nested deeper than this is taken to be cyclic. */
export const KEY_DEPTH = 1000;
