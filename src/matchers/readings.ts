// The readings of `toChangeValue`, under its options.
import { startComparison } from '../core/compare/match.js';
import { testersForCopies } from '../core/copy-testers.js';
import { usageError } from '../core/errors.js';
import { freeze } from '../core/freeze.js';
import { type Judgement, judge } from '../core/judge.js';
import { amountOf } from '../core/leaves/numeric.js';
import type { MatchOptions } from '../core/options/options.js';
import { compileOptions, type Patch } from '../core/options/patch.js';
import { roundingOf } from '../core/options/tolerance.js';
import { asExpected, type Part } from '../core/rule.js';
import type { Runner } from '../core/runner.js';
import { faultOfSelection } from '../core/trace.js';
import { conflictingLabels } from '../core/values/families/value-objects.js';
import { compareExact, type Exact, exactOf, subtract } from '../core/values/numeral.js';
import { isDecimal } from '../core/values/view.js';
import { viewOf } from '../core/values/view-of.js';

/** Both readings are data, converted when they were taken, and `partial` is for `from` and `to` alone. */
const BETWEEN_READINGS: Patch = {
  settings: { literal: true, partial: false, json: false },
  drops: ({ origin }) => origin.option === 'transform',
};
const WHOLE: Patch = { settings: { partial: false } };

export class Readings {
  private readonly patch: Patch;

  constructor(
    private readonly caller: string,
    options: MatchOptions,
    private readonly runner: Runner,
  ) {
    this.patch = compileOptions(caller, options, {});
  }

  /** A copy that the call cannot reach. */
  take(value: unknown): unknown {
    return freeze(this.caller, value, startComparison(this.runner).with(this.patch).with(WHOLE));
  }

  /** Compares a value, as `read` gave it, with `from` or `to`. */
  check(value: unknown, expected: unknown): Judgement {
    return judge(value, expected, startComparison(this.runner).with(this.patch));
  }

  /** Compares two copies. */
  compare(now: unknown, before: unknown): Judgement {
    const runner = { ...this.runner, testers: testersForCopies(this.runner.testers) };
    const scope = startComparison(runner).with(this.patch).with(BETWEEN_READINGS);
    const parts = (): Part[] => [before, now].map((expected) => ({ expected, role: 'same', scope }));
    const both = asExpected({ name: 'both readings', match: () => false, parts });
    for (const path of this.patch.cursors ?? []) {
      const fault = path.origin.rules.selects && faultOfSelection(both, path, scope, 'object in either reading');
      if (fault) throw usageError(`${this.caller}: ${fault}`);
    }
    return judge(now, before, scope);
  }

  /** Whether the second copy is the first and `by` more. */
  hasChangedBy(before: unknown, now: unknown, by: number | bigint): boolean {
    const { numeric, whitespace } = startComparison(this.runner).with(this.patch).settings;
    if (typeof before === 'number' && typeof now === 'number' && typeof by === 'number')
      return Number.isFinite(now - before) && Math.abs(now - (before + by)) <= roundingOf(before, now, by);
    if (!numeric && (typeof before !== typeof by || typeof now !== typeof by)) return false;
    const [from, to] = [viewOf(before), viewOf(now)];
    if (isDecimal(from) && isDecimal(to) && conflictingLabels(from, to).length > 0) return false;
    const [first, second] = [amountOf(from, whitespace), amountOf(to, whitespace)];
    return (
      first !== undefined && second !== undefined && compareExact(subtract(second, first), exactOf(by) as Exact) === 0
    );
  }
}
