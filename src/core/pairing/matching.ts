// A maximum bipartite matching. There is no table of all pairs: the index lists an item's matches when they are needed.
//
// A join pairs most rows at once. Each remaining expected item then takes a free received item that matches it. If
// there is none, a depth-first search looks for an augmenting path: a chain of expected items that can each move on
// to the next one's partner, and the last to a free item.
//
// As in Pothen and Fan's algorithm, the searches of one phase together visit each received item only once. So after a
// path has been flipped, a search may fail only because that path used its items, and it is tried again in the next
// phase. A search that fails before any flip is final: that expected item has no path, and will never have one.

import type { Scope } from '../comparison/scope.js';
import type { List } from '../values/guards.js';
import { countItems } from './candidates/bucket.js';
import { ExcludedSet } from './candidates/excluded.js';
import { Lookalikes, ROUNDS } from './candidates/lookalikes.js';
import { type CandidateSearch, ReceivedIndex } from './candidates/received-index.js';
import { SHORT_LIST } from './candidates/thresholds.js';
import { Comparisons } from './comparisons.js';
import { join } from './join.js';
import { Pairs } from './pairs.js';
import { structureIdOf } from './structure-ids.js';
import { fewestMatchesFirst, type Sweep, sweepAlong } from './sweep.js';

/** Scanning this many items is quicker than setting up a join or a sweep. */
const FEW_ITEMS = 16;
/** The join is repeated for as long as it pairs this share of the items that are left. */
const MIN_JOINED_SHARE = 1 / 8;
/** A join is abandoned once its wrong proposals outnumber its right ones by this many. */
const MAX_WRONG_PROPOSALS = 16;

export interface MatchingGoal {
  /** The matching stops once it is proved that this many pairs do not exist. With 0, it finds as many as it can. */
  readonly needed: number;
  /** The matching gives up after this many comparisons. */
  readonly maxComparisons: number;
}

export class Matching {
  private readonly pairs: Pairs;
  private readonly index: ReceivedIndex;
  /** The received items that have a partner. Such an item may change partners, but never becomes free again. */
  private readonly taken: ExcludedSet;
  /** The received items that the searches for paths have reached in this phase. */
  private visited: ExcludedSet | undefined;
  /** How many received items those searches have reached in all phases. */
  private visitCount = 0;
  /** Whether a path has been flipped in this phase. */
  private hasFlipped = false;
  /** Marks the expected items that no free item matches, so that they do not look again. */
  private hasNoFreeMatch: Uint8Array;
  /** The same for whole groups of expected items that are built alike. It is made when a long search first fails. */
  private groupsWithNoFreeMatch: Set<number> | undefined;
  /** The groups for which a search for a path is under way, or has failed in this phase. */
  private searchedGroups: Set<number | undefined> | undefined;

  constructor(
    private readonly received: List,
    private readonly expected: List,
    private readonly scope: Scope,
    private readonly goal: MatchingGoal,
    private readonly sweep?: Sweep,
    private readonly comparisons = new Comparisons(received, expected, scope),
  ) {
    this.pairs = new Pairs(received.length, expected.length);
    this.index = new ReceivedIndex(received, this.comparisons, scope.run, sweep?.received);
    this.taken = new ExcludedSet(received.length);
    this.hasNoFreeMatch = new Uint8Array(expected.length);
  }

  /** Pairs two items that are known to match. */
  pair(expectedAt: number, receivedAt: number): void {
    this.taken.add(receivedAt);
    this.pairs.link(expectedAt, receivedAt);
  }

  complete(): Pairs {
    const { received, expected, scope, goal, index, pairs } = this;
    if (this.sweep === undefined) this.pairByJoins();
    const sweep = this.pairBySearch();
    if (sweep !== undefined) return new Matching(received, expected, scope, goal, sweep, this.comparisons).complete();
    const isDone = pairs.count >= Math.min(goal.needed || expected.length, received.length);
    if (!isDone && pairs.isMaximum && this.comparisons.mayBeMissedBy(index)) this.pairWithoutIndex();
    return pairs;
  }

  /** Each join chooses its own key. The leftovers must shrink by a fixed share each time, so the total is linear. */
  private pairByJoins(): void {
    const { received, expected, comparisons, pairs } = this;
    let remaining = Math.min(received.length, expected.length) - pairs.count;
    while (remaining > FEW_ITEMS) {
      const proposals = join(received, expected, pairs.leftovers(), this.scope);
      if (proposals === undefined) return;
      let [right, wrong] = [0, 0];
      for (let at = 0; at < proposals.expected.length && wrong < right + MAX_WRONG_PROPOSALS; at++) {
        if (proposals.received[at] < 0) continue;
        if (comparisons.matches(proposals.received[at], proposals.expected[at])) {
          this.pair(proposals.expected[at], proposals.received[at]);
          right++;
        } else wrong++;
      }
      if (right < MIN_JOINED_SHARE * remaining) return;
      remaining -= right;
    }
  }

  /** Finds partners for the expected items that have none. Returns a sweep if it is better to restart in that order. */
  private pairBySearch(): Sweep | undefined {
    const { expected, received, index, sweep, pairs } = this;
    let failuresAllowed = expected.length - this.goal.needed;
    let waiting = pairs.count === expected.length ? [] : (sweep?.expected ?? pairs.leftovers().expected);
    while (waiting.length > 0) {
      const postponed: number[] = [];
      for (const expectedAt of waiting) {
        if (pairs.partners[expectedAt] >= 0) continue;
        if (pairs.count === received.length || !this.checkBudget()) return undefined;
        const better = this.visitCount > expected.length && sweep === undefined ? this.betterOrder() : undefined;
        if (better !== undefined) return better;
        if (this.takeFreeItem(expectedAt) || this.augment(expectedAt)) continue;
        if (this.hasFlipped) postponed.push(expectedAt);
        else if (--failuresAllowed < 0 && (index.isBypassed || !this.comparisons.mayBeMissedBy(index)))
          return undefined;
      }
      this.visited?.clear();
      this.searchedGroups = undefined;
      this.hasFlipped = false;
      waiting = postponed;
    }
    return undefined;
  }

  /** An order to restart in. It is asked for once the searches for paths have cost as much as a restart would. */
  private betterOrder(): Sweep | undefined {
    const { index, received, expected } = this;
    if (index.isBypassed) return undefined;
    if (index.rangeColumn) return sweepAlong(index.rangeColumn, index, received.length, expected.length);
    const hasCostAllPairs = this.comparisons.count > received.length * expected.length;
    return hasCostAllPairs && expected.length > FEW_ITEMS
      ? fewestMatchesFirst(index, received.length, expected.length)
      : undefined;
  }

  /** Looks for the matches that the index may have missed. That is quadratic, so look-alikes are tried first. */
  private pairWithoutIndex(): void {
    const { received, expected, comparisons, pairs } = this;
    for (let round = 0; round < ROUNDS; round++) {
      const leftovers = pairs.leftovers();
      if (leftovers.received.length <= SHORT_LIST || leftovers.expected.length <= SHORT_LIST) break;
      const lookalikes = new Lookalikes(received, expected, leftovers, this.scope);
      for (const expectedAt of leftovers.expected) {
        const receivedAt = lookalikes.propose(expectedAt, round);
        if (pairs.owners[receivedAt] < 0 && comparisons.matches(receivedAt, expectedAt))
          this.pair(expectedAt, receivedAt);
      }
    }
    this.index.isBypassed = true;
    this.hasNoFreeMatch = new Uint8Array(expected.length);
    this.groupsWithNoFreeMatch = undefined;
    this.visited = undefined;
    this.searchedGroups = undefined;
    this.hasFlipped = false;
    this.pairBySearch();
  }

  /** Returns false, and notes in the result that more pairs may exist, once the comparisons are used up. */
  private checkBudget(): boolean {
    if (this.comparisons.count > this.goal.maxComparisons) this.pairs.isMaximum = false;
    return this.pairs.isMaximum;
  }

  /** A number that expected items share if they are built alike. Undefined where a search is too short to need one. */
  private groupOf({ expectedAt, pending }: CandidateSearch): number | undefined {
    const { run, settings } = this.scope;
    // A tester may tell any two objects apart, and under `literal` a pattern is compared as data.
    if (countItems(pending) <= SHORT_LIST || run.runner.testers.length > 0 || settings.literal) return undefined;
    return structureIdOf(this.expected[expectedAt], run);
  }

  private takeFreeItem(expectedAt: number): boolean {
    if (this.hasNoFreeMatch[expectedAt]) return false;
    const { index, comparisons } = this;
    const search = index.startSearch(expectedAt, this.taken);
    const group = this.groupsWithNoFreeMatch && this.groupOf(search);
    const countBefore = comparisons.count;
    const receivedAt = group !== undefined && this.groupsWithNoFreeMatch?.has(group) ? -1 : index.nextMatch(search);
    if (receivedAt >= 0) {
      this.pair(expectedAt, receivedAt);
      return true;
    }
    this.hasNoFreeMatch[expectedAt] = 1;
    if (comparisons.count - countBefore > SHORT_LIST) this.groupsWithNoFreeMatch ??= new Set();
    if (group !== undefined) this.groupsWithNoFreeMatch?.add(group);
    return false;
  }

  private augment(expectedAt: number): boolean {
    if (this.pairs.count === 0) return false;
    this.comparisons.startCaching();
    this.visited ??= new ExcludedSet(this.received.length);
    const reached: number[] = [];
    const hasFoundPath = this.flipPath(expectedAt, this.visited, reached);
    this.hasFlipped ||= hasFoundPath;
    // No path leads through these items, now or after any later flip.
    if (!this.hasFlipped) for (const receivedAt of reached) this.visited.addPermanently(receivedAt);
    return hasFoundPath;
  }

  /** Looks for an augmenting path from an expected item, and moves every item on it to its new partner. */
  private flipPath(start: number, visited: ExcludedSet, reached: number[]): boolean {
    const { index, pairs } = this;
    // For each expected item on the path: its search, its group, and the received item that it would move to.
    const path: { search: CandidateSearch; group: number | undefined; receivedAt: number }[] = [];
    const extendPath = (expectedAt: number): void => {
      const search = index.startSearch(expectedAt, visited);
      const group = this.groupsWithNoFreeMatch && this.groupOf(search);
      if (group !== undefined) {
        this.searchedGroups ??= new Set();
        // The other search of this group reaches every item that this one could.
        if (this.searchedGroups.has(group)) return;
        this.searchedGroups.add(group);
      }
      path.push({ search, group, receivedAt: -1 });
    };
    extendPath(start);
    while (path.length > 0 && this.checkBudget()) {
      const last = path[path.length - 1];
      last.receivedAt = index.nextMatch(last.search);
      if (last.receivedAt < 0) {
        path.pop();
        continue;
      }
      this.visitCount++;
      visited.add(last.receivedAt);
      reached.push(last.receivedAt);
      const owner = pairs.owners[last.receivedAt];
      if (owner < 0 || this.takeFreeItem(owner)) {
        for (const { search, group, receivedAt } of path) {
          this.pair(search.expectedAt, receivedAt);
          // This search has not run to its end, so it cannot stand for its group.
          this.searchedGroups?.delete(group);
        }
        return true;
      }
      extendPath(owner);
    }
    return false;
  }
}
