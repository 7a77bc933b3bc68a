import { type Leftovers, lookalikesOf, ROUNDS, type Scope, WORTH_REMEMBERING } from '../../core/index.js';
import type { Difference } from '../differences/difference.js';
import { DifferenceLog } from '../differences/difference-log.js';
import type { ListPairing, Place } from '../differences/place.js';
import type { Recorder } from '../recorder.js';
import { type ColumnPath, columnOf, isSameColumn } from './columns.js';
import { canBeAlike, faultsAmong, likenessOf } from './likeness.js';

/** Up to this many combinations, every received leftover is compared with every expected one. */
const MAX_COMBINATIONS = 2_500;
/** Once first guesses that were not good enough have had this many differences, the remaining rows are only counted. */
const MAX_UNSETTLED_DIFFERENCES = 300_000;
/** Only this many settled pairs keep their logs, since a million logs would fill the memory. */
const MAX_LOGS = 20_000;
/** What a guess costs the budget, beside the comparison that it leads to. */
const STEPS_PER_GUESS = 20;

export interface ItemPair {
  readonly receivedAt: number;
  readonly expectedAt: number;
  /** How the two differ. It is dropped where comparing them again is cheaper than keeping it. */
  readonly log?: DifferenceLog | undefined;
}

export interface ScoredPair extends ItemPair {
  /** The number of differences that suggest two different rows. */
  readonly faults: number;
  /** The column that holds all those differences, if one does. */
  readonly column: ColumnPath | undefined;
}

interface Candidate extends ScoredPair {
  /** The number of differences, without those reported elsewhere, such as a wrong parent that every item points to. */
  readonly differences: number;
  readonly likeness: number;
}

/** Pairs leftovers that have something in common, those with the fewest differences first. */
export class ClosestPairs {
  private readonly candidates: Candidate[] = [];
  private readonly chosen: Candidate[] = [];
  private readonly pairedReceived = new Set<number>();
  private readonly pairedExpected = new Set<number>();
  /** For each expected item, the received item that it was compared with first. */
  private readonly firstTries = new Map<number, number>();
  private lastColumn: ColumnPath = [];
  private tries = 0;
  private unsettledDifferences = 0;

  constructor(
    private readonly list: ListPairing,
    private readonly leftovers: Leftovers,
    private readonly scope: Scope,
    private readonly reporter: Recorder,
  ) {}

  pair(): ScoredPair[] {
    const { list, leftovers } = this;
    const isOneEach = leftovers.received.length === 1 && leftovers.expected.length === 1;
    let received = leftovers.received.filter((at) => isOneEach || canBeAlike(list.received[at]));
    let expected = leftovers.expected.filter((at) => canBeAlike(list.expected[at]));
    for (let round = 0; round <= ROUNDS && received.length > 0 && expected.length > 0; round++) {
      const combinations = received.length * expected.length;
      if (combinations === 1 || (combinations <= MAX_COMBINATIONS && this.reporter.budget.steps > 0)) {
        for (const expectedAt of expected) for (const at of received) this.consider(at, expectedAt, combinations === 1);
        break;
      }
      if (round === ROUNDS || !this.guess({ received, expected }, round)) break;
      received = received.filter((at) => !this.pairedReceived.has(at));
      expected = expected.filter((at) => !this.pairedExpected.has(at));
    }
    this.candidates.sort((a, b) => a.faults - b.faults || a.differences - b.differences || b.likeness - a.likeness);
    for (const candidate of this.candidates) this.accept(candidate);
    return this.chosen;
  }

  /** Compares each expected item with the received item that the index proposes. Returns whether any pair was new. */
  private guess(open: Leftovers, round: number): boolean {
    const { list, scope, reporter } = this;
    // The first round is linear work, so only the later ones are charged to the budget.
    const lookalikes =
      round === 0 || reporter.budget.steps > 0
        ? reporter.afford(scope.run, open.received.length, () =>
            lookalikesOf(list.received, list.expected, open, scope),
          )
        : undefined;
    const triesBefore = this.tries;
    for (const expectedAt of open.expected) {
      if (round > 0) reporter.budget.steps -= STEPS_PER_GUESS;
      const isAffordable = round === 0 || reporter.budget.steps > 0;
      if (lookalikes === undefined || !isAffordable || this.unsettledDifferences > MAX_UNSETTLED_DIFFERENCES) {
        list.isCutShort = true;
        return false;
      }
      this.consider(lookalikes.propose(expectedAt, round), expectedAt, true);
    }
    return this.tries > triesBefore;
  }

  private consider(receivedAt: number, expectedAt: number, isBestGuess: boolean): void {
    const { run } = this.scope;
    const { budget } = this.reporter;
    const firstTry = this.firstTries.get(expectedAt);
    if (this.pairedReceived.has(receivedAt) || firstTry === receivedAt) return;
    // One try for each item is linear work, so only further tries are charged to the budget.
    if (firstTry !== undefined && budget.steps <= 0) {
      this.list.isCutShort = true;
      return;
    }
    this.tries++;
    const stepsBefore = run.steps;
    const log = new DifferenceLog();
    const inner = reporterOfPair(this.list, receivedAt, expectedAt, this.reporter, log);
    this.scope.match(inner.place.received, inner.place.expected, inner);
    const steps = run.steps - stepsBefore;
    if (firstTry !== undefined) budget.steps -= steps;

    const likeness = likenessOf(inner, this.list, this.leftovers.received.length > 1);
    // No other pair can have fewer differences than one, so such a pair need not wait for the others.
    const isSettled = likeness !== undefined && isBestGuess && log.count <= 1 && (likeness > 0 || log.count === 0);
    if (firstTry === undefined && !isSettled) {
      this.firstTries.set(expectedAt, receivedAt);
      this.unsettledDifferences += log.count;
    }
    if (likeness === undefined) return;
    const keepsLog = (isSettled && this.chosen.length < MAX_LOGS) || !isBestGuess || steps >= WORTH_REMEMBERING;
    const faults = faultsAmong(log.differences);
    const candidate = {
      receivedAt,
      expectedAt,
      likeness,
      differences: log.explainedCount,
      faults: faults.length + log.explainedCount - log.differences.length,
      column: this.commonColumnOf(faults, inner.place),
      log: keepsLog ? log : undefined,
    };
    if (isSettled) this.accept(candidate);
    else this.candidates.push(candidate);
  }

  /** It returns the same array as last time for the same column, since a million pairs may share one. */
  private commonColumnOf(differences: Difference[], row: Place): ColumnPath | undefined {
    for (let at = 0; at < differences.length; at++) {
      const column = columnOf(differences[at].place, row);
      if (isSameColumn(column, this.lastColumn)) continue;
      if (at > 0) return undefined;
      this.lastColumn = column;
    }
    return differences.length > 0 ? this.lastColumn : undefined;
  }

  private accept(candidate: Candidate): void {
    if (this.pairedReceived.has(candidate.receivedAt) || this.pairedExpected.has(candidate.expectedAt)) return;
    this.pairedReceived.add(candidate.receivedAt);
    this.pairedExpected.add(candidate.expectedAt);
    this.chosen.push(candidate);
  }
}

export function reporterOfPair(
  list: ListPairing,
  receivedAt: number,
  expectedAt: number,
  reporter: Recorder,
  log = reporter.log,
): Recorder {
  const item = { list, expectedAt, isClosest: true };
  return reporter.at(receivedAt, list.received[receivedAt], list.expected[expectedAt], item, log);
}
