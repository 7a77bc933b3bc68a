import { INITIAL_SETTINGS, type Settings } from '../options/patch.js';
import type { Cursor, PathOrigin } from '../options/path.js';
import type { Transform } from '../options/transform.js';
import { ViewCache } from '../values/view-cache.js';
import type { Conversion } from './conversion.js';
import { PairStack } from './pair-stack.js';
import type { Runner, Tester } from './runner.js';
import { areSameSettings, Scope, type Walk } from './scope.js';
import { VerdictCache } from './verdict-cache.js';

/**
 * Something that kept a pattern from telling whether a value matches: a predicate threw, or the test seems to have a
 * slip. It counts against the test, so it is a mismatch, or a match under an odd number of negations.
 */
export type Doubt = { readonly error: unknown; readonly value: unknown } | Slip;

/** The words for a slip, which are put together only if they are printed. */
export interface Slip {
  describeSlip(): string;
  /** A sentence for each correction. */
  describeCorrections(): string[];
}

/** The state of one comparison, shared by all its scopes. */
export class Run {
  /** The work done so far, in values visited. Budgets count this and not time, so that messages are repeatable. */
  steps = 0;
  readonly stack = new PairStack();
  readonly verdicts = new VerdictCache();
  readonly views = new ViewCache();
  /** The last thing that counted against the test. */
  doubt: Doubt | undefined;
  /** What the refs stand for in this run. The core only carries it: `links/` knows its type. */
  bindings: unknown;
  /** The custom testers that are passed to the runner's asymmetric matchers. */
  foreignTesters: Tester[] | undefined;
  /** The options' paths that the walk has followed to their end. */
  reached: Set<PathOrigin> | undefined;
  private readonly scopes = new Map<string, Scope[]>();
  private conversions: Map<string, Conversion> | undefined;
  private ids: Map<unknown, number> | undefined;

  constructor(
    readonly walk: Walk,
    readonly runner: Runner,
  ) {}

  root(negated: boolean): Scope {
    return this.scope(negated ? { ...INITIAL_SETTINGS, negated } : INITIAL_SETTINGS, []);
  }

  /** A number for each distinct value, where values are told apart as the keys of a Map are. */
  idOf(value: unknown): number {
    this.ids ??= new Map();
    let id = this.ids.get(value);
    if (id === undefined) {
      id = this.ids.size;
      this.ids.set(value, id);
    }
    return id;
  }

  conversion(transforms: readonly Transform[], json: boolean): Conversion | undefined {
    if (transforms.length === 0 && !json) return undefined;
    const name = `${json} ${transforms.map(({ Class, apply }) => [this.idOf(Class), this.idOf(apply)])}`;
    this.conversions ??= new Map();
    if (!this.conversions.has(name)) this.conversions.set(name, { transforms, json });
    return this.conversions.get(name);
  }

  /** Returns the same object for equal scopes. A cycle is recognised by meeting a pair again in the same scope. */
  scope(inherited: Settings, cursors: readonly Cursor[]): Scope {
    let paths = '';
    for (const cursor of cursors) paths += `${this.idOf(cursor)} `;
    const known = this.scopes.get(paths) ?? [];
    let scope = known.find((other) => areSameSettings(other.inherited, inherited));
    if (scope === undefined) {
      scope = new Scope(this, inherited, cursors);
      this.scopes.set(paths, [...known, scope]);
    }
    return scope;
  }
}
