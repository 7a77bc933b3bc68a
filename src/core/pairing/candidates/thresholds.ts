// These say when an index is worth its cost. No verdict depends on them: the tests also run with all of them at zero.

/** A list of up to this many items is scanned, and never indexed. */
export const SHORT_LIST = 8;

/** Choosing a split takes at least about this many steps, so failed comparisons must waste as many first. */
export const CHOOSING_STEPS = 64;

/** Reading an item's key takes about one step, as a comparison that fails at once does. */
export const STEPS_PER_ITEM = 1;

/** Indexing an expected list costs about as much as scanning it this many times. */
export const LOOKUPS_BEFORE_INDEXING = 16;
