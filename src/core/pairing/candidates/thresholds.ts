// When the index is worth its cost. No verdict depends on these: the tests also run with all at zero.

/** Up to this many items are scanned as they are. */
export const SHORT_LIST = 8;

/** About the fewest steps that choosing a split takes, so scanning has to waste as many before it is tried. */
export const CHOOSING_STEPS = 64;

/** Reading an item's key takes about a step, as a comparison that fails at once does. */
export const STEPS_PER_ITEM = 1;
