import { causeOf, type Difference } from './difference.js';

// A message shows a handful of differences, so it must not have to sort through a million.
const KEPT_IN_FULL = 1_000;
const MOST_CAUSES = 2_000;
const KEPT_PER_CAUSE = 20;
/** What is said of all differences is checked on all, so they are held: this many take about 100 MB. */
const MOST_FOLDED = 250_000;
const MOST_NOTES = 20;

/**
 * The differences found. Past a thousand it lists a few of each cause and folds the others into those, so that a rare
 * one is not lost.
 */
export class DifferenceLog {
  readonly differences: Difference[] = [];
  /** Remarks on the assertion as a whole, worked out only if they are printed. */
  notes: (() => string[])[] | undefined;
  /** All differences, kept or not. */
  count = 0;
  /** The parts that matched beside them. */
  agreed = 0;
  private overflow: Map<string, Difference[]> | undefined;

  add(difference: Difference): void {
    const weight = 1 + difference.repeats;
    this.count += weight;
    if (this.differences.length >= KEPT_IN_FULL) {
      this.overflow ??= new Map();
      const cause = causeOf(difference);
      const kept = this.overflow.get(cause);
      if (kept === undefined) {
        if (this.overflow.size >= MOST_CAUSES) return;
        this.overflow.set(cause, [difference]);
      } else {
        const isFull = kept.length >= KEPT_PER_CAUSE;
        const standIn = kept.findLast(
          ({ kind, received }) => kind === difference.kind && (isFull || received === difference.received),
        );
        if (standIn) {
          standIn.repeats += weight;
          if (this.count > MOST_FOLDED) return;
          standIn.folded ??= [];
          for (const each of difference.folded?.slice() ?? []) standIn.folded.push(each);
          standIn.folded.push(difference);
          return;
        }
        kept.push(difference);
      }
    }
    this.differences.push(difference);
  }

  absorb(other: DifferenceLog): void {
    const count = this.count + other.count;
    for (const difference of other.differences) this.add(difference);
    this.count = count;
    this.agreed += other.agreed;
    for (const note of other.notes ?? []) this.note(note);
  }

  note(note: () => string[]): void {
    this.notes ??= [];
    if (this.notes.length < MOST_NOTES) this.notes.push(note);
  }
}
