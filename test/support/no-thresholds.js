// Stands in for src/core/pairing/candidates/thresholds.ts, so that every list is split before its first comparison.
export const SHORT_LIST = 0;
export const CHOOSING_STEPS = 0;
export const STEPS_PER_ITEM = 0;
export const LOOKUPS_BEFORE_INDEXING = 0;
