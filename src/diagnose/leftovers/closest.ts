import { WORTH_REMEMBERING } from '../../core/comparison/recursion.js';
import type { Scope } from '../../core/comparison/scope.js';
import { type Leftovers, lookalikesOf, ROUNDS } from '../../core/pairing/pairing.js';
import type { Difference } from '../differences/difference.js';
import { DifferenceLog } from '../differences/difference-log.js';
import type { ListPairing, Place } from '../differences/place.js';
import type { Recorder } from '../recorder.js';
import { type Column, columnOf, isSameColumn } from './columns.js';
import { canBeAlike, faultsAmong, likenessOf } from './likeness.js';

/** Up to this many combinations, every leftover is tried against every other. */
const ALL_PAIRS = 2_500;
/** Past this, rows that are wrong in many ways are only counted. */
const MOST_UNSETTLED = 300_000;
/** A million settled pairs must not each hold a log until all are known. */
const MOST_LOGS = 20_000;
/** What a guess costs the budget, beside the comparison that it leads to. */
const PROPOSAL_STEPS = 20;

export interface Pair {
  readonly item: number;
  readonly wanted: number;
  /** How the two differ. Dropped where finding that again is cheaper than holding it. */
  readonly log?: DifferenceLog | undefined;
}

export interface WeighedPair extends Pair {
  /** The number of differences that speak for two different rows. */
  readonly faults: number;
  /** The column that holds all those, if one does. */
  readonly column: Column | undefined;
}

interface Candidate extends WeighedPair {
  /** The number of differences, without what was told elsewhere, such as a wrong parent that every item points to. */
  readonly cost: number;
  readonly agreed: number;
}

/** Pairs leftovers that have something in common, cheapest first. */
export class ClosestPairs {
  private readonly candidates: Candidate[] = [];
  private readonly chosen: Candidate[] = [];
  private readonly pairedItems = new Set<number>();
  private readonly pairedWanted = new Set<number>();
  /** The first received item that each expected one was tried against. */
  private readonly firstTries = new Map<number, number>();
  private column: Column = [];
  private tries = 0;
  /** The differences of first tries that did not settle their pair. */
  private unsettled = 0;

  constructor(
    private readonly list: ListPairing,
    private readonly leftovers: Leftovers,
    private readonly scope: Scope,
    private readonly reporter: Recorder,
  ) {}

  pair(): WeighedPair[] {
    const { received, expected } = this.list;
    const { leftovers } = this;
    const isLone = leftovers.received.length === 1 && leftovers.expected.length === 1;
    let items = leftovers.received.filter((at) => isLone || canBeAlike(received[at]));
    let wanted = leftovers.expected.filter((at) => canBeAlike(expected[at]));
    let triesBefore = 0;
    for (let round = 0; round <= ROUNDS && items.length > 0 && wanted.length > 0; round++) {
      const combinations = items.length * wanted.length;
      if (combinations === 1 || (combinations <= ALL_PAIRS && this.reporter.budget.steps > 0)) {
        for (const at of wanted) for (const item of items) this.consider(item, at, combinations === 1);
        break;
      }
      if (round === ROUNDS || (round > 0 && (this.reporter.budget.steps <= 0 || this.tries === triesBefore))) break;
      triesBefore = this.tries;
      const lookalikes = this.reporter.afford(this.scope.run, items.length, () =>
        lookalikesOf(received, expected, { received: items, expected: wanted }, this.scope),
      );
      if (lookalikes === undefined) break;
      for (const at of wanted) {
        if (this.unsettled > MOST_UNSETTLED) this.list.isCutShort = true;
        else if (round === 0 || this.spend(PROPOSAL_STEPS)) this.consider(lookalikes.propose(at, round), at, true);
      }
      items = items.filter((at) => !this.pairedItems.has(at));
      wanted = wanted.filter((at) => !this.pairedWanted.has(at));
    }
    this.candidates.sort((a, b) => a.faults - b.faults || a.cost - b.cost || b.agreed - a.agreed);
    for (const candidate of this.candidates) this.accept(candidate);
    return this.chosen;
  }

  private spend(steps: number): boolean {
    this.reporter.budget.steps -= steps;
    return this.reporter.budget.steps > 0;
  }

  private consider(item: number, wanted: number, isBestGuess: boolean): void {
    const { run } = this.scope;
    const { budget } = this.reporter;
    const firstTry = this.firstTries.get(wanted);
    // One try for each item is linear work, so only further ones draw on the budget.
    if (this.pairedItems.has(item) || firstTry === item || (firstTry !== undefined && budget.steps <= 0)) return;
    this.tries++;
    const stepsBefore = run.steps;
    const log = new DifferenceLog();
    const inner = reporterOfPair(this.list, item, wanted, this.reporter, log);
    this.scope.match(inner.place.received, inner.place.expected, inner);
    const steps = run.steps - stepsBefore;
    if (firstTry !== undefined) this.spend(steps);
    const agreed = likenessOf(inner, this.list, this.leftovers.received.length > 1);
    const isSettled = agreed !== undefined && isBestGuess && log.count <= 1 && (agreed > 0 || log.count === 0);
    if (firstTry === undefined && !isSettled) {
      this.firstTries.set(wanted, item);
      this.unsettled += log.count;
    }
    if (agreed === undefined) return;
    const cost = log.count - log.differences.filter(({ kind }) => kind === 'alreadyReported').length;
    const isKept = (isSettled && this.chosen.length < MOST_LOGS) || !isBestGuess || steps >= WORTH_REMEMBERING;
    const wrong = faultsAmong(log.differences);
    const faults = log.count - log.differences.length + wrong.length;
    const column = this.columnOf(wrong, inner.place);
    const candidate = { item, wanted, cost, agreed, faults, column, log: isKept ? log : undefined };
    // Nothing is cheaper than one difference, so it need not wait for the others.
    if (isSettled) this.accept(candidate);
    else this.candidates.push(candidate);
  }

  /** Equal columns in a row are one array, since a million pairs may have the same. */
  private columnOf(differences: Difference[], row: Place): Column | undefined {
    for (let at = 0; at < differences.length; at++) {
      const column = columnOf(differences[at].place, row);
      if (isSameColumn(column, this.column)) continue;
      if (at > 0) return undefined;
      this.column = column;
    }
    return differences.length > 0 ? this.column : undefined;
  }

  private accept(candidate: Candidate): void {
    if (this.pairedItems.has(candidate.item) || this.pairedWanted.has(candidate.wanted)) return;
    this.pairedItems.add(candidate.item);
    this.pairedWanted.add(candidate.wanted);
    this.chosen.push(candidate);
  }
}

export function reporterOfPair(
  list: ListPairing,
  item: number,
  wanted: number,
  reporter: Recorder,
  log = reporter.log,
): Recorder {
  return reporter.at(
    item,
    list.received[item],
    list.expected[wanted],
    { list, expectedAt: wanted, isClosest: true },
    log,
  );
}
