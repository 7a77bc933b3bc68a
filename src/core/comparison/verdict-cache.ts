import type { Run } from './run.js';

const { is } = Object;

/** Lists that only predicates tell apart would otherwise fill the cache with their n × n failures. */
const MAX_ENTRIES = 500_000;
/** A Map takes -0 for 0. */
const NEGATIVE_ZERO = {};

interface CachedVerdict {
  readonly scope: object;
  matched: boolean | undefined;
  /** The explanation that has already reported this failure in full. */
  explanation: object | undefined;
  /** An error of a predicate that went into the verdict. */
  doubt: Run['doubt'];
  /** The same pair in another scope. */
  readonly other: CachedVerdict | undefined;
}

type Verdict = Pick<CachedVerdict, 'matched' | 'explanation' | 'doubt'>;

/** The verdicts on costly pairs, so that shared sub-objects are not compared again and again. */
export class VerdictCache {
  private entries: Map<unknown, Map<unknown, CachedVerdict>> | undefined;
  private size = 0;
  private readonly matches: CachedVerdict[] = [];

  /** For `forgetMatchesSince`. */
  get mark(): number {
    return this.matches.length;
  }

  get(received: unknown, expected: unknown, scope: object): CachedVerdict | undefined {
    let entry = this.entries?.get(expected)?.get(is(received, -0) ? NEGATIVE_ZERO : received);
    while (entry !== undefined && entry.scope !== scope) entry = entry.other;
    return entry;
  }

  set(received: unknown, expected: unknown, scope: object, verdict: Verdict): void {
    const entry = this.get(received, expected, scope) ?? this.add(received, expected, scope);
    Object.assign(entry, verdict);
    if (verdict.matched) this.matches.push(entry);
  }

  forgetMatchesSince(mark: number): void {
    for (const entry of this.matches.splice(mark)) entry.matched = undefined;
  }

  private add(received: unknown, expected: unknown, scope: object): CachedVerdict {
    if (this.entries === undefined || ++this.size % MAX_ENTRIES === 0) this.entries = new Map();
    const byReceived = this.entries.get(expected) ?? new Map<unknown, CachedVerdict>();
    const key = is(received, -0) ? NEGATIVE_ZERO : received;
    const entry: CachedVerdict = {
      scope,
      matched: undefined,
      explanation: undefined,
      doubt: undefined,
      other: byReceived.get(key),
    };
    this.entries.set(expected, byReceived.set(key, entry));
    return entry;
  }
}
