// A maximum bipartite matching, without a table of all pairs: the index lists an item's matches when they are needed.
//
// A join pairs most rows at once. Each other expected item takes a free item that matches it. Where none is left, a
// depth-first search looks for an augmenting path: a chain of paired items that can each move on, the last to a free
// one. As in Pothen and Fan's algorithm, the searches of one phase visit each item once between them. So a search may
// fail for an item that a flipped path has used, and is then postponed to the next phase. A search that fails before
// any flip is a proof: that expected item has no path now, and will have none later.

import type { Scope } from '../comparison/scope.js';
import type { List } from '../values/guards.js';
import { ExcludedSet } from './candidates/excluded.js';
import { ItemIndex, type Search } from './candidates/item-index.js';
import { Lookalikes, ROUNDS } from './candidates/lookalikes.js';
import { SHORT_LIST } from './candidates/thresholds.js';
import { Comparisons } from './comparisons.js';
import { join } from './join.js';
import { Pairs } from './pairs.js';
import { fewestMatchesFirst, type Sweep, sweepAlong } from './sweep.js';

/** So few items are scanned sooner than a join or a sweep is set up. */
const FEW_ITEMS = 16;
const GOOD_SHARE = 1 / 8;
/** Once this many more proposals have failed than held, the lists differ in more than their order. */
const MOST_FAILURES = 16;

export interface Goal {
  /** The search stops once this many pairs are proved impossible. */
  readonly needed: number;
  /** It gives up after this many comparisons. */
  readonly mostTries: number;
}

export class Matching {
  private readonly pairs: Pairs;
  private readonly index: ItemIndex;
  private readonly taken: ExcludedSet;
  private visited: ExcludedSet | undefined;
  /** Whether a path has been flipped in this phase. */
  private hasFlipped = false;
  /** The expected items that no free item matches. Since a taken item stays taken, they need not look again. */
  private exhausted: Uint8Array;
  /** How many items the searches for paths have gone through. */
  private visits = 0;

  constructor(
    private readonly received: List,
    private readonly expected: List,
    private readonly scope: Scope,
    private readonly goal: Goal,
    private readonly sweep?: Sweep,
    private readonly comparisons = new Comparisons(received, expected, scope),
  ) {
    this.pairs = new Pairs(received.length, expected.length);
    this.index = new ItemIndex(received, this.comparisons, scope.run, sweep?.received);
    this.taken = new ExcludedSet(received.length);
    this.exhausted = new Uint8Array(expected.length);
  }

  /** Pairs two items that are known to match. */
  pair(wanted: number, item: number): void {
    this.taken.add(item);
    this.pairs.link(wanted, item);
  }

  complete(): Pairs {
    const { received, expected, scope, goal, index, pairs } = this;
    if (this.sweep === undefined) this.joinAll();
    const sweep = this.placeAll();
    if (sweep !== undefined) return new Matching(received, expected, scope, goal, sweep, this.comparisons).complete();
    const isDone = pairs.count >= Math.min(goal.needed || expected.length, received.length);
    if (!isDone && pairs.isMaximum && this.comparisons.mayElude(index)) this.placeAllWithoutIndex();
    return pairs;
  }

  /** Joins again by another key for as long as each join pairs a good share, which keeps the whole linear. */
  private joinAll(): void {
    const { received, expected, comparisons, pairs } = this;
    let left = Math.min(received.length, expected.length) - pairs.count;
    while (left > FEW_ITEMS) {
      const leftovers = pairs.leftovers();
      const proposals =
        join(received, expected, leftovers, (wanted) => comparisons.constraintOf(wanted), this.scope.run) ?? [];
      let [paired, failed] = [0, 0];
      for (let at = 0; at < proposals.length && failed < paired + MOST_FAILURES; at++) {
        if (proposals[at] < 0) continue;
        if (comparisons.matches(proposals[at], leftovers.expected[at])) {
          this.pair(leftovers.expected[at], proposals[at]);
          paired++;
        } else failed++;
      }
      left = paired < GOOD_SHARE * left ? 0 : left - paired;
    }
  }

  /** Gives up and returns a sweep if the items had better be taken in its order. */
  private placeAll(): Sweep | undefined {
    const { expected, received, index, sweep, pairs } = this;
    let mayStayUnplaced = expected.length - this.goal.needed;
    let waiting = pairs.count === expected.length ? [] : (sweep?.expected ?? pairs.leftovers().expected);
    while (waiting.length > 0) {
      const postponed: number[] = [];
      for (const wanted of waiting) {
        if (pairs.partners[wanted] >= 0) continue;
        if (pairs.count === received.length || !this.hasTries()) return undefined;
        const better = this.visits > expected.length && sweep === undefined ? this.betterOrder() : undefined;
        if (better !== undefined) return better;
        if (this.takeFree(wanted) || this.augment(wanted)) continue;
        if (this.hasFlipped) postponed.push(wanted);
        else if (--mayStayUnplaced < 0 && (index.isBypassed || !this.comparisons.mayElude(index))) return undefined;
      }
      this.visited?.clear();
      this.hasFlipped = false;
      waiting = postponed;
    }
    return undefined;
  }

  /** For when the paths have cost as much as beginning again would. */
  private betterOrder(): Sweep | undefined {
    const { index, received, expected } = this;
    if (index.isBypassed) return undefined;
    if (index.rangeColumn) return sweepAlong(index.rangeColumn, index, received.length, expected.length);
    const hasCostAllPairs = this.comparisons.tries > received.length * expected.length;
    return hasCostAllPairs && expected.length > FEW_ITEMS
      ? fewestMatchesFirst(index, received.length, expected.length)
      : undefined;
  }

  /** What the index failed to find may still exist. Look-alikes go first, which keeps the quadratic search for a few. */
  private placeAllWithoutIndex(): void {
    const { received, comparisons, pairs } = this;
    for (let round = 0; round < ROUNDS; round++) {
      const leftovers = pairs.leftovers();
      if (leftovers.received.length <= SHORT_LIST || leftovers.expected.length <= SHORT_LIST) break;
      const lookalikes = new Lookalikes(
        received,
        leftovers,
        (wanted) => comparisons.constraintOf(wanted),
        this.scope.run,
      );
      for (const wanted of leftovers.expected) {
        const item = lookalikes.propose(wanted, round);
        if (pairs.owners[item] < 0 && comparisons.matches(item, wanted)) this.pair(wanted, item);
      }
    }
    this.index.isBypassed = true;
    this.exhausted = new Uint8Array(this.expected.length);
    this.visited = undefined;
    this.hasFlipped = false;
    this.placeAll();
  }

  private hasTries(): boolean {
    if (this.comparisons.tries > this.goal.mostTries) this.pairs.isMaximum = false;
    return this.pairs.isMaximum;
  }

  private takeFree(wanted: number): boolean {
    const item = this.exhausted[wanted] ? -1 : this.index.next(this.index.search(wanted, this.taken));
    if (item < 0) this.exhausted[wanted] = 1;
    else this.pair(wanted, item);
    return item >= 0;
  }

  private augment(wanted: number): boolean {
    if (this.pairs.count === 0) return false;
    this.comparisons.startRemembering();
    this.visited ??= new ExcludedSet(this.received.length);
    const seen: number[] = [];
    const hasFound = this.flipPath(wanted, this.visited, seen);
    this.hasFlipped ||= hasFound;
    // No path leads through these, now or after any later flip.
    if (!this.hasFlipped) for (const item of seen) this.visited.addForGood(item);
    return hasFound;
  }

  /** Looks for a chain of owners who can each move on to the next one's item, the last to a free item. */
  private flipPath(first: number, visited: ExcludedSet, seen: number[]): boolean {
    const { index, pairs } = this;
    const searches: Search[] = [index.search(first, visited)];
    // The item that each search has come to.
    const items: number[] = [];
    while (searches.length > 0 && this.hasTries()) {
      const item = index.next(searches[searches.length - 1]);
      if (item < 0) {
        searches.pop();
        items.pop();
        continue;
      }
      this.visits++;
      visited.add(item);
      seen.push(item);
      items.push(item);
      const owner = pairs.owners[item];
      if (owner < 0 || this.takeFree(owner)) {
        for (let at = 0; at < items.length; at++) this.pair(searches[at].wanted, items[at]);
        return true;
      }
      searches.push(index.search(owner, visited));
    }
    return false;
  }
}
