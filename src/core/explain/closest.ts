import type { Tally } from '../difference.js';
import { Findings } from '../findings.js';
import { WORTH_REMEMBERING } from '../memory.js';
import { Lookalikes, ROUNDS } from '../pairing/lookalikes.js';
import type { Scope } from '../scope.js';
import type { Sink } from '../sink.js';
import { canBeAlike, likenessOf } from './likeness.js';

/** Up to this many combinations, every leftover is tried against every other. */
const ALL_PAIRS = 2_500;
/** Past this, rows that are wrong in many ways are only counted. */
const MOST_UNSETTLED = 300_000;
const PROPOSAL_STEPS = 20;

/** The positions of the items that have no partner. */
export interface Leftovers {
  received: number[];
  expected: number[];
}

interface Candidate {
  readonly item: number;
  readonly wanted: number;
  readonly count: number;
  /** The count without what was told elsewhere, such as a wrong parent that every item points to. */
  readonly cost: number;
  readonly agreed: number;
  /** Dropped where finding them again is cheaper than holding them. */
  readonly findings: Findings | undefined;
}

/** Pairs leftovers that are alike, cheapest first, and tells the sink how each pair differs. */
export class ClosestPairs {
  private readonly candidates: Candidate[] = [];
  private readonly pairedItems = new Set<number>();
  private readonly pairedWanted = new Set<number>();
  /** The first received item that each expected one was tried against. */
  private readonly firstTries = new Map<number, number>();
  private tries = 0;
  /** The differences of first tries that did not settle their pair. */
  private unsettled = 0;

  constructor(
    private readonly list: Tally,
    private readonly leftovers: Leftovers,
    private readonly scope: Scope,
    private readonly sink: Sink,
  ) {}

  /** Returns the items that are like nothing on the other side. */
  pair(): Leftovers {
    const { received, expected } = this.list;
    const { leftovers } = this;
    const isLone = leftovers.received.length === 1 && leftovers.expected.length === 1;
    let items = leftovers.received.filter((at) => isLone || canBeAlike(received[at]));
    let wanted = leftovers.expected.filter((at) => canBeAlike(expected[at]));
    let triesBefore = 0;
    for (let round = 0; round <= ROUNDS && items.length > 0 && wanted.length > 0; round++) {
      const combinations = items.length * wanted.length;
      if (combinations === 1 || (combinations <= ALL_PAIRS && this.sink.budget.steps > 0)) {
        for (const at of wanted) for (const item of items) this.consider(item, at, combinations === 1);
        break;
      }
      if (round === ROUNDS || (round > 0 && (this.sink.budget.steps <= 0 || this.tries === triesBefore))) break;
      triesBefore = this.tries;
      const lookalikes = new Lookalikes(received, items, expected, wanted, this.scope);
      for (const at of wanted) {
        if (this.unsettled > MOST_UNSETTLED) this.list.isCutShort = true;
        else if (round === 0 || this.spend(PROPOSAL_STEPS))
          this.consider(lookalikes.propose(expected[at], round), at, true);
      }
      items = items.filter((at) => !this.pairedItems.has(at));
      wanted = wanted.filter((at) => !this.pairedWanted.has(at));
    }
    this.candidates.sort((a, b) => a.cost - b.cost || b.agreed - a.agreed);
    for (const candidate of this.candidates) this.accept(candidate);
    return {
      received: leftovers.received.filter((at) => !this.pairedItems.has(at)),
      expected: leftovers.expected.filter((at) => !this.pairedWanted.has(at)),
    };
  }

  private spend(steps: number): boolean {
    this.sink.budget.steps -= steps;
    return this.sink.budget.steps > 0;
  }

  private consider(item: number, wanted: number, isBestGuess: boolean): void {
    const { memory } = this.scope.run;
    const { budget } = this.sink;
    const firstTry = this.firstTries.get(wanted);
    // One try for each item is linear work, so only further ones draw on the budget.
    if (this.pairedItems.has(item) || firstTry === item || (firstTry !== undefined && budget.steps <= 0)) return;
    this.tries++;
    const stepsBefore = memory.steps;
    const findings = new Findings();
    const inner = this.compare(item, wanted, findings);
    const steps = memory.steps - stepsBefore;
    if (firstTry !== undefined) this.spend(steps);
    const agreed = likenessOf(inner, this.list, this.leftovers.received.length > 1);
    const isSettled =
      agreed !== undefined && isBestGuess && findings.count <= 1 && (agreed > 0 || findings.count === 0);
    if (firstTry === undefined && !isSettled) {
      this.firstTries.set(wanted, item);
      this.unsettled += findings.count;
    }
    if (agreed === undefined) return;
    const cost = findings.count - findings.differences.filter(({ isEcho }) => isEcho).length;
    const isKept = isSettled || !isBestGuess || steps >= WORTH_REMEMBERING;
    const candidate = { item, wanted, count: findings.count, cost, agreed, findings: isKept ? findings : undefined };
    // Nothing is cheaper than one difference, so it need not wait for the others.
    if (isSettled) this.accept(candidate);
    else this.candidates.push(candidate);
  }

  private accept({ item, wanted, count, findings }: Candidate): void {
    if (this.pairedItems.has(item) || this.pairedWanted.has(wanted)) return;
    this.pairedItems.add(item);
    this.pairedWanted.add(wanted);
    if (count === 0) this.list.matched++;
    if (findings === undefined) this.compare(item, wanted, this.sink.findings);
    else this.sink.findings.absorb(findings);
  }

  private compare(item: number, wanted: number, findings: Findings): Sink {
    const { list } = this;
    const [received, expected] = [list.received[item], list.expected[wanted]];
    const sink = this.sink.at(item, received, expected, { list, expectedAt: wanted, isClosest: true }, findings);
    this.scope.match(received, expected, sink);
    return sink;
  }
}
