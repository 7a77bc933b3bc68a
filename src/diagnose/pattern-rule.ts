import type { Rule } from '../core/index.js';
import type { Recorder } from './recorder.js';

/** A pattern's rule. Its reporter is a Recorder, which also takes complaints in the pattern's own words. */
export type PatternRule = Rule<Recorder>;
