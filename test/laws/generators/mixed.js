import fc from 'fast-check';
import { onLongLists, onValues } from './assertions.js';
import { onCycles, onSharedParts } from './graphs.js';
import { onRivals } from './rivals.js';

/** Assertions of every sort, most of them small. */
export const onAnything = (traits) =>
  fc.oneof(
    { arbitrary: onValues(traits), weight: 20 },
    { arbitrary: onLongLists(traits), weight: 3 },
    onRivals(),
    onSharedParts(),
    onCycles(),
  );
