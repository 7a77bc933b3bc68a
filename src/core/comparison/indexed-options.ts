import type { OptionName } from '../options/options.js';

/**
 * The options that the constraints take into account. Under any other option the index reads nothing, so a long list
 * is slow but its verdict is right. Add a name here only with tests that show that the index loses no match under it.
 */
export const INDEXED_OPTIONS: readonly OptionName[] = [
  'partial',
  'ignoreOrder',
  'only',
  'except',
  'within',
  'whitespace',
  'ignoreCase',
  'numeric',
  'nullAsAbsent',
  'transform',
  'json',
  'strict',
];
