// The readings of `toChangeValue`, under its options.

import { faultOfSelection } from '../checks/paths.js';
import {
  amountOf,
  asExpected,
  compareExact,
  compileOptions,
  conflictingLabels,
  type Exact,
  exactOf,
  type InnerValue,
  isDecimal,
  type MatchOptions,
  type Patch,
  type Runner,
  roundingOf,
  type Scope,
  startComparison,
  subtract,
  usageError,
  viewOf,
} from '../core/index.js';
import type { Retry } from '../diagnose/findings/option.js';
import { type Judgement, judge, retrierFor } from '../diagnose/judge.js';
import { judgeLinked, matchesLinked } from '../links/judge-linked.js';
import { testersForCopies } from './copy-testers.js';
import { deepCopy } from './deep-copy.js';

/** Both readings are plain data that was converted when it was copied. `partial` applies only to `from` and `to`. */
const BETWEEN_READINGS: Patch = {
  settings: { literal: true, partial: false, json: false },
  drops: ({ origin }) => origin.option === 'transform',
};
const WHOLE: Patch = { settings: { partial: false } };

/** The copies of both readings, and the second as `read` gave it. */
interface Outcome {
  readonly before: unknown;
  readonly now: unknown;
  readonly value: unknown;
}

/** What the assertion asks of them. */
interface Requirements {
  readonly isChanged: boolean;
  readonly from?: unknown;
  readonly to?: unknown;
  readonly by?: number | bigint | undefined;
}

export class Readings {
  private readonly patch: Patch;

  constructor(
    private readonly caller: string,
    private readonly options: MatchOptions,
    private readonly runner: Runner,
  ) {
    this.patch = compileOptions(caller, options, {});
  }

  /** Copies a reading, so that the call cannot change it. */
  take(value: unknown): unknown {
    return deepCopy(this.caller, value, startComparison(this.runner).with(this.patch).with(WHOLE));
  }

  /** Compares a value, as `read` gave it, with `from` or `to`. */
  check(value: unknown, expected: unknown): Judgement {
    return judgeLinked(value, this.underOptions(expected), startComparison(this.runner), expected);
  }

  /** Compares two copies. */
  compare(now: unknown, before: unknown): Judgement {
    const scope = this.betweenCopies(this.rootForCopies());
    const parts = (): InnerValue[] => [before, now].map((expected) => ({ expected, role: 'same', scope }));
    const both = asExpected({ name: 'both readings', match: () => false, parts });
    for (const path of this.patch.cursors ?? []) {
      const fault = path.origin.rules.selects && faultOfSelection(both, path, scope, 'object in either reading');
      if (fault) throw usageError(`${this.caller}: ${fault}`);
    }
    return judge(now, before, scope);
  }

  /** Judges a call again under one more option. */
  retry({ before, now, value }: Outcome, required: Requirements): Retry {
    const [ofCopies, ofValues] = [this.rootForCopies(), startComparison(this.runner)].map(({ run }) => retrierFor(run));
    return {
      options: { ...this.options },
      steps: 0,
      passesWith: (setting) => {
        // Neither can be tried again: the copies were made without `json`, and the call has changed the first value.
        if (setting?.[0] === 'json' || 'from' in required) return false;
        const options = setting ? { ...this.options, [setting[0]]: setting[1] } : this.options;
        const other = new Readings(this.caller, options, this.runner);
        return (
          ofCopies((root) => other.betweenCopies(root).match(now, before) !== required.isChanged) &&
          (!('to' in required) ||
            ofValues((root) => matchesLinked((scope) => scope.with(other.patch).match(value, required.to), root))) &&
          (required.by === undefined || other.hasChangedBy(before, now, required.by))
        );
      },
    };
  }

  private underOptions(expected: unknown): unknown {
    return asExpected({
      name: this.caller,
      match: (received, scope, reporter) => scope.with(this.patch).match(received, expected, reporter),
    });
  }

  private rootForCopies(): Scope {
    return startComparison({ ...this.runner, testers: testersForCopies(this.runner.testers) });
  }

  private betweenCopies(root: Scope): Scope {
    return root.with(this.patch).with(BETWEEN_READINGS);
  }

  /** Whether the second reading is the first plus `by`. */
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
