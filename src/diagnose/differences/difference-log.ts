import { type Difference, groupKeyOf, totalOf } from './difference.js';

// A message shows a handful of differences, so it must not have to sort through a million.
const LISTED_IN_FULL = 1_000;
const MAX_GROUPS = 2_000;
const LISTED_PER_GROUP = 20;
/** A claim about many differences is checked on each of them, so they are kept. This many take about 100 MB. */
const MAX_FOLDED = 250_000;
const MAX_NOTES = 20;

/**
 * The differences found. After the first thousand it lists only a few of each group, and folds the others into those.
 * So a rare kind of difference is not lost among common ones.
 */
export class DifferenceLog {
  differences: Difference[] = [];
  /** Failures that say nothing yet about what is wrong, since that is reported at another place or later. */
  unexplained: Difference[] = [];
  /** Remarks on the assertion as a whole, which are worked out only if they are printed. */
  notes: (() => string[])[] | undefined;
  /** The number of failures, whether listed, folded or unexplained. */
  count = 0;
  /** The number of parts that matched beside them. */
  agreed = 0;
  /** The differences that were listed after the first thousand, by group. */
  private groups: Map<string, Difference[]> | undefined;

  get explainedCount(): number {
    return this.count - this.unexplained.length;
  }

  get failures(): Difference[] {
    return this.differences.concat(this.unexplained);
  }

  add(difference: Difference): void {
    this.count += 1 + difference.foldedCount;
    if (difference.kind === 'alreadyReported' || difference.kind === 'postponed') this.unexplained.push(difference);
    else if (this.differences.length < LISTED_IN_FULL || !this.fold(difference)) this.differences.push(difference);
  }

  /** Returns false if the difference should be listed by itself. */
  private fold(difference: Difference): boolean {
    this.groups ??= new Map();
    const key = groupKeyOf(difference);
    const listed = this.groups.get(key) ?? [];
    if (listed.length === 0 && this.groups.size >= MAX_GROUPS) return true;
    const isFull = listed.length >= LISTED_PER_GROUP;
    const standIn = listed.findLast(
      ({ kind, received }) => kind === difference.kind && (isFull || received === difference.received),
    );
    if (standIn === undefined) {
      this.groups.set(key, [...listed, difference]);
      return false;
    }
    standIn.foldedCount += 1 + difference.foldedCount;
    if (this.count > MAX_FOLDED) return true;
    standIn.folded ??= [];
    for (const each of difference.folded?.slice() ?? []) standIn.folded.push(each);
    standIn.folded.push(difference);
    return true;
  }

  absorb(other: DifferenceLog): void {
    const count = this.count + other.count;
    for (const difference of other.differences) this.add(difference);
    for (const difference of other.unexplained) this.add(difference);
    this.count = count;
    this.agreed += other.agreed;
    for (const note of other.notes ?? []) this.note(note);
  }

  /** Removes these differences, and every unexplained failure. */
  settle(dropped: ReadonlySet<Difference>): void {
    this.count = this.explainedCount - totalOf([...dropped]);
    this.differences = this.differences.filter((difference) => !dropped.has(difference));
    this.unexplained = [];
  }

  note(note: () => string[]): void {
    this.notes ??= [];
    if (this.notes.length < MAX_NOTES) this.notes.push(note);
  }
}
