import type { OptionName } from '../options/options.js';

/**
 * The options that the index's constraints allow for. Under any other option the index reads nothing, so a long list
 * is slow and still right. Add a name only with tests that show that no match is lost.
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
