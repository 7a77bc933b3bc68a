import { Memory } from './memory.js';
import type { Change, Settings } from './options/options.js';
import { advance, type Cursor, type PathOrigin, POSITION, settle } from './options/path.js';
import type { Sink } from './sink.js';

/** A function given to `expect.addEqualityTesters`. */
export type Tester = (this: unknown, a: unknown, b: unknown, testers: Tester[]) => boolean | undefined;

/** What a comparison takes from the test runner. */
export interface Runner {
  readonly testers: Tester[];
  /** The runner's own tester for Sets and Maps, which its asymmetric matchers need. */
  readonly iterableEquality?: Tester | undefined;
}

/** The one walk. Scopes carry it, so that containers and patterns recurse without importing it. */
export type Walk = (this: Scope, received: unknown, expected: unknown, sink?: Sink) => boolean;

const LOOSENINGS_OFF = {
  partial: false,
  json: false,
  whitespace: undefined,
  allUnordered: false,
  outermostUnordered: false,
} as const;

const DEFAULTS: Settings = {
  ...LOOSENINGS_OFF,
  strict: false,
  undefinedMayBeMissing: false,
  negated: false,
  literal: false,
  foreign: false,
  ignored: false,
  inList: false,
  getterLevel: 0,
};

/** Switches off every option but `strict`. */
export const EXACT: Change = { settings: LOOSENINGS_OFF, drops: 'all' };
/** Compares data with data. */
export const LITERAL: Change = { settings: { ...LOOSENINGS_OFF, strict: false, literal: true }, drops: 'all' };
export const NEGATE: Change = { negates: true };

/** The state of one comparison, shared by all its scopes. */
export class Run {
  readonly memory = new Memory();
  /** The last error of a predicate, transform or check, which counted against the test. */
  thrown: { error: unknown; value: unknown } | undefined;
  /** What the runner's asymmetric matchers are handed. */
  foreignTesters: Tester[] | undefined;
  /** The paths whose end the walk has come to. */
  reached: Set<PathOrigin> | undefined;
  private readonly scopes = new Map<string, Scope>();
  private ids: Map<unknown, number> | undefined;

  constructor(
    readonly walk: Walk,
    readonly runner: Runner,
  ) {}

  root(negated: boolean): Scope {
    return this.scope({ ...DEFAULTS, negated }, []);
  }

  /** A number that stands for a value's identity. */
  idOf(value: unknown): number {
    this.ids ??= new Map();
    const id = this.ids.get(value) ?? this.ids.size;
    this.ids.set(value, id);
    return id;
  }

  /** Equal scopes are one object, so that a cycle comes back to a pair that the memory knows. */
  scope(settings: Settings, cursors: readonly Cursor[]): Scope {
    let signature = Object.values(settings).join();
    for (const cursor of cursors) signature += ` ${this.idOf(cursor)}`;
    const scope = this.scopes.get(signature) ?? new Scope(this, settings, cursors);
    this.scopes.set(signature, scope);
    return scope;
  }
}

const isOnly = ({ origin }: Cursor): boolean => origin.option === 'only';
const OTHER_KEY = Symbol('a key that no path names');

/** What is in force at one place: the settings, and how far each path has come. Immutable, with its steps cached. */
export class Scope {
  /** Whether `received` matches `expected` here. With a sink, it also records every difference. */
  readonly match: Walk;
  readonly cursors: readonly Cursor[];
  readonly ignored: boolean;
  /** Whether an array here matches in any order. */
  readonly unordered: boolean;
  /** The tolerance for numbers, and for instants in milliseconds. */
  readonly distance: number | undefined;
  readonly duration: number | undefined;
  /** Set on the way to the paths of `only`: the keys that they name next, and whether one has a `*`. */
  readonly selection: { readonly keys: readonly PropertyKey[]; readonly hasWildcard: boolean } | undefined;
  private byKey: Map<unknown, Scope | undefined> | undefined;
  private byChange: Map<Change, Scope> | undefined;
  private forItems: Scope | undefined;
  private forGetters: Scope | undefined;

  constructor(
    readonly run: Run,
    readonly settings: Settings,
    cursors: readonly Cursor[],
  ) {
    const ended = cursors.filter(({ step }) => step === undefined).map(({ origin }) => origin);
    for (const origin of ended) run.reached = (run.reached ?? new Set<PathOrigin>()).add(origin);
    // Below the end of one of its paths, an `only` restricts nothing.
    const arrived = ended.filter(({ option }) => option === 'only').map(({ group }) => group);
    this.cursors = cursors.filter((cursor) => !isOnly(cursor) || !arrived.includes(cursor.origin.group));
    this.match = run.walk;
    this.ignored = settings.ignored || ended.some(({ option }) => option === 'except');
    this.unordered =
      settings.allUnordered || settings.outermostUnordered || ended.some(({ option }) => option === 'ignoreOrder');
    this.distance = ended.findLast(({ distance }) => distance !== undefined)?.distance;
    this.duration = ended.findLast(({ duration }) => duration !== undefined)?.duration;
    const selecting = this.cursors.filter(isOnly);
    this.selection =
      selecting.length === 0
        ? undefined
        : { keys: namedKeys(selecting), hasWildcard: selecting.some(({ step }) => step?.type === 'any') };
  }

  key(key: unknown): Scope {
    if (this.cursors.length === 0) return this;
    this.byKey ??= new Map([OTHER_KEY, ...namedKeys(this.cursors)].map((name) => [name, undefined]));
    const name = this.byKey.has(key) ? key : OTHER_KEY;
    let scope = this.byKey.get(name);
    if (scope === undefined) {
      scope = this.step(name, this.settings);
      this.byKey.set(name, scope);
    }
    return scope;
  }

  item(): Scope {
    this.forItems ??= this.step(POSITION, { ...this.settings, outermostUnordered: false, inList: true });
    return this.forItems;
  }

  /** For the values that the getters of a keyless instance give, which is compared whole. */
  insideGetters(): Scope {
    this.forGetters ??= this.with({ settings: { partial: false, getterLevel: this.settings.getterLevel + 1 } });
    return this.forGetters;
  }

  with(change: Change): Scope {
    this.byChange ??= new Map();
    let scope = this.byChange.get(change);
    if (scope === undefined) {
      const { settings, cursors = [], drops, negates = false } = change;
      const kept = this.cursors.filter(({ origin }) => drops !== 'all' && drops !== origin.option);
      const negated = this.settings.negated !== negates;
      scope = this.run.scope({ ...this.settings, ...settings, negated }, settle([...kept, ...cursors]));
      this.byChange.set(change, scope);
    }
    return scope;
  }

  private step(key: unknown, settings: Settings): Scope {
    const cursors = advance(this.cursors, key);
    const goesOn = ({ origin }: Cursor): boolean =>
      cursors.some((next) => isOnly(next) && next.origin.group === origin.group);
    const isLeftOut = this.ignored || !this.cursors.filter(isOnly).every(goesOn);
    return this.run.scope(isLeftOut ? { ...settings, ignored: true } : settings, cursors);
  }
}

function namedKeys(cursors: readonly Cursor[]): PropertyKey[] {
  return [...new Set(cursors.flatMap(({ step }) => (step?.type === 'key' ? [step.key] : [])))];
}
