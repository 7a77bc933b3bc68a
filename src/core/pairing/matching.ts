import type { Scope } from '../scope.js';
import type { List } from '../values/items.js';
import { Marks, SMALL_BUCKET, type Split } from './bucket.js';
import type { Column } from './columns.js';
import { ItemIndex, type Search } from './item-index.js';
import { Lookalikes, ROUNDS } from './lookalikes.js';
import { positionsUpTo } from './positions.js';
import { type Sweep, sweepAlong } from './sweep.js';

/** Whether all expected items but `spares` of them can each have a matching received item of their own. */
export function canPair(received: List, expected: List, scope: Scope, spares: number): boolean {
  if (spares === 0 && received.length <= SMALL_BUCKET) {
    // Most lists are short, and first come, first served settles most of those without any set-up.
    let taken = 0;
    for (let wanted = 0; wanted < expected.length; wanted++) {
      let item = 0;
      while (item < received.length && (taken & (1 << item) || !scope.match(received[item], expected[wanted]))) item++;
      if (item < received.length) taken |= 1 << item;
      else return wanted > 0 && pairUp(received, expected, scope, 0).count === expected.length;
    }
    return true;
  }
  return pairUp(received, expected, scope, spares).count >= expected.length - spares;
}

/** Pairs as many items as the budget of an explanation allows. Whether `needed` pairs exist is never left to that budget. */
export function pairToExplain(received: List, expected: List, scope: Scope, needed: number): Matching {
  const matching = pairUp(received, expected, scope, undefined);
  if (matching.isMaximum || needed > received.length || needed > expected.length) return matching;
  const unhurried = pairUp(received, expected, scope, expected.length - needed);
  return unhurried.count >= needed ? unhurried : matching;
}

/**
 * Pairs as many items as can be. For a verdict, it stops once more than `spares` expected items are proved to have
 * no partner. For an explanation, with no `spares`, it goes on past those, within a budget.
 */
export function pairUp(received: List, expected: List, scope: Scope, spares: number | undefined): Matching {
  const matching = new Matching(received, expected, scope);
  const axis = matching.complete(spares);
  if (axis === undefined) return matching;
  const swept = new Matching(received, expected, scope, sweepAlong(axis, received, expected, scope));
  swept.complete(spares);
  return swept;
}

/** A maximum bipartite matching, by depth-first augmenting paths that look ahead for a free item at each step. */
export class Matching {
  /** For each expected item the position of its received partner, and the reverse. -1 for none. */
  readonly partners: Int32Array;
  readonly owners: Int32Array;
  count = 0;
  /** False if the budget of an explanation ran out, so that more pairs may exist. */
  isMaximum = true;
  private readonly index: ItemIndex;
  private readonly taken: Marks;
  private visited: Marks | undefined;
  /** Whether a path has been flipped since the visited marks were reset. If not, a failed search is a proof. */
  private hasFlipped = false;
  /** The expected items that no free item matches. Since a taken item stays taken, they need not look again. */
  private exhausted: Uint8Array;
  private splitsUsed: readonly Split[] | undefined;

  constructor(
    private readonly received: List,
    private readonly expected: List,
    private readonly scope: Scope,
    private readonly sweep?: Sweep,
  ) {
    this.partners = new Int32Array(expected.length).fill(-1);
    this.owners = new Int32Array(received.length).fill(-1);
    this.index = new ItemIndex(received, scope, sweep?.received);
    this.taken = new Marks(received.length, 0);
    this.exhausted = new Uint8Array(expected.length);
  }

  spareReceived(): number[] {
    return positionsUpTo(this.owners.length).filter((at) => this.owners[at] < 0);
  }

  spareExpected(): number[] {
    return positionsUpTo(this.partners.length).filter((at) => this.partners[at] < 0);
  }

  /** Gives up and returns an axis if the items had better be taken in its order. */
  complete(spares: number | undefined): Column | undefined {
    const axis = this.placeAll(spares);
    if (axis === undefined) this.widen(spares);
    return axis;
  }

  /** Where the index is unsure, what it failed to find may still exist, so every step of the search is widened to all items. */
  private widen(spares: number | undefined): void {
    if (!this.index.isUnsure || !this.isMaximum || this.count >= this.expected.length - (spares ?? 0)) return;
    this.pairLookalikes();
    this.index.isBypassed = true;
    this.exhausted = new Uint8Array(this.expected.length);
    this.visited?.stamps.fill(0);
    this.visited?.reopenAll();
    this.hasFlipped = false;
    this.placeAll(spares);
    this.index.isBypassed = false;
  }

  private placeAll(spares: number | undefined): Column | undefined {
    const { expected, received, index, sweep } = this;
    const mostTries = index.tries + 1_000_000 + 20 * (expected.length + received.length);
    let unplaced = 0;
    for (let turn = 0; turn < expected.length && this.count < received.length; turn++) {
      if (sweep === undefined && index.axis !== undefined && !index.isBypassed && index.tries > 4 * turn + 200)
        return index.axis;
      if (spares === undefined && index.tries > mostTries) {
        this.isMaximum = false;
        break;
      }
      if (index.root.splits !== this.splitsUsed) this.takeLoneCandidates();
      const wanted = sweep === undefined ? turn : sweep.expected[turn];
      if (this.partners[wanted] >= 0 || this.takeFree(wanted) || this.augment(wanted)) continue;
      if (spares !== undefined && ++unplaced > spares && (index.isBypassed || !index.isUnsure)) break;
    }
    return undefined;
  }

  /** Once the index has a column that identifies the rows, this places nearly all of them without a search. */
  private takeLoneCandidates(): void {
    const { index, received, expected, scope, partners, owners } = this;
    this.splitsUsed = index.root.splits;
    const split = this.splitsUsed?.at(-1);
    if (split === undefined || !split.isMostlyLone) return;
    const candidates = index.loneCandidates(split, expected);
    for (let wanted = 0; wanted < expected.length; wanted++) {
      const item = candidates[wanted];
      if (item >= 0 && partners[wanted] < 0 && owners[item] < 0 && scope.match(received[item], expected[wanted]))
        this.take(wanted, item);
    }
  }

  /** Keeps the widened search, which is quadratic, for the few items that no other column can place. */
  private pairLookalikes(): void {
    for (let round = 0; round < ROUNDS; round++) {
      const [spare, lacking] = [this.spareReceived(), this.spareExpected()];
      if (spare.length <= SMALL_BUCKET || lacking.length <= SMALL_BUCKET) return;
      const lookalikes = new Lookalikes(this.received, spare, this.expected, lacking, this.scope);
      for (const wanted of lacking) {
        const item = lookalikes.propose(this.expected[wanted], round);
        if (this.owners[item] < 0 && this.scope.match(this.received[item], this.expected[wanted]))
          this.take(wanted, item);
      }
    }
  }

  private take(wanted: number, item: number): void {
    this.taken.close(item);
    this.count++;
    this.partners[wanted] = item;
    this.owners[item] = wanted;
  }

  private takeFree(wanted: number): boolean {
    const item = this.exhausted[wanted] ? -1 : this.index.next(this.index.search(this.expected[wanted], this.taken));
    if (item < 0) this.exhausted[wanted] = 1;
    else this.take(wanted, item);
    return item >= 0;
  }

  /** Visited marks are kept from one search to the next, and reset only when they might be hiding a path. */
  private augment(wanted: number): boolean {
    if (this.count === 0) return false;
    this.visited ??= new Marks(this.received.length, 1);
    const seen: number[] = [];
    if (this.flipPath(wanted, this.visited, seen)) {
      this.hasFlipped = true;
      return true;
    }
    if (!this.hasFlipped) {
      // No path leads through these, now or after any later flip.
      for (const item of seen) this.visited.closeForGood(item);
      return false;
    }
    this.visited.reopenAll();
    this.hasFlipped = false;
    return this.augment(wanted);
  }

  /** Looks for a chain of owners who can each move on to the next one's item, the last to a free item. */
  private flipPath(first: number, visited: Marks, seen: number[]): boolean {
    const { index, expected, owners, partners } = this;
    const searches: Search[] = [index.search(expected[first], visited)];
    const chain = [first];
    const items: number[] = [];
    while (searches.length > 0) {
      const item = index.next(searches[searches.length - 1]);
      if (item < 0) {
        searches.pop();
        chain.pop();
        items.pop();
        continue;
      }
      visited.close(item);
      seen.push(item);
      items.push(item);
      const owner = owners[item];
      if (owner < 0) this.take(chain[chain.length - 1], item);
      if (owner < 0 || this.takeFree(owner)) {
        chain.forEach((wanted, at) => {
          partners[wanted] = items[at];
          owners[items[at]] = wanted;
        });
        return true;
      }
      searches.push(index.search(expected[owner], visited));
      chain.push(owner);
    }
    return false;
  }
}
