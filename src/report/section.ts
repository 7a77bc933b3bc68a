import type { Difference } from '../diagnose/differences/difference.js';

/** A paragraph of a message. Its lines are printed together or not at all. */
export interface Section {
  readonly lines: string[];
  /** The differences that it spells out. The diff and the hints are about these. */
  readonly shown: Difference[];
  /** How many differences it accounts for. */
  readonly total: number;
}

export const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
