import { markPatternFunctions } from './checks/expected.js';
import * as patterns from './patterns/patterns.js';

export type { ChangeOptions } from './change/change-value.js';
export type { Duration, MatchOptions, Path, Tolerance } from './core/index.js';
export { matchers } from './matchers/matchers.js';
export type { UnorderedMatchers } from './matchers/types.js';
export { mismatches } from './patterns/mismatches.js';
export * from './patterns/patterns.js';
export type { Mismatch } from './report/describe.js';
export type { Pattern } from './runner/pattern.js';
export { inText } from './stable/in-text.js';
export { stable } from './stable/stable.js';

markPatternFunctions(patterns);
