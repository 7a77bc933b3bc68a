import fc from 'fast-check';
import { onLongLists, onValues } from './assertions.js';
import { onCycles, onSharedParts } from './graphs.js';
import { onRivals } from './rivals.js';

/** Assertions of every sort, most of them small. */
export const onAnything = (traits) =>
  fc.oneof(
    { arbitrary: onValues(traits), weight: 12 },
    { arbitrary: onLongLists(traits), weight: 4 },
    onRivals(),
    onSharedParts(),
    onCycles(),
  );
