/** A key nested deeper than this is taken to be cyclic. */
export const KEY_DEPTH = 1000;

/** An error describes an object by this many of its keys. */
export const MOST_KEYS_SHOWN = 5;

/** Integer keys index an array while it needs at most this many slots for each key, after the free ones. */
export const SLOTS_PER_INTEGER = 8;
export const FREE_INTEGER_SLOTS = 256;

/** That array begins at 0, unless its first key is this large. */
export const FAR_INTEGER = 2 ** 16;

/** Up to this many rows, moving each into its place is quicker than dealing them into buckets. */
export const INSERTION_SORT_ROWS = 24;

/** Strings that begin alike for longer than this are compared, so that no set of them takes a round for each few units. */
export const LONGEST_SHARED_TEXT = 64;

/** Sorts of up to this many rows share one workspace, since making a typed array costs more than a small sort. */
export const SHARED_WORKSPACE_ROWS = 8192;

/** A sort that keeps its best `n` rows lets `n` more gather, and this many, before it drops the worst. */
export const TOP_ROWS_SLACK = 32;

/** An index costs several scans, so it is built after this many, once they have read this many rows in all. */
export const SCANS_BEFORE_INDEX = 2;
export const ROWS_BEFORE_INDEX = 200;

/** After this many items of its source, a query estimates how many rows it will collect. */
export const SAMPLE_SIZE = 8192;

/** An engine would turn a longer empty array into a hash table. */
export const MOST_RESERVED_ROWS = 2 ** 24;
