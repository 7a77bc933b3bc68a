import { Memory } from './memory.js';
import type { Change, Settings } from './options/options.js';
import { advance, type Cursor, type PathOrigin, POSITION, settle } from './options/path.js';
import type { Sink } from './sink.js';

const { assign } = Object;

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

const IN_LIST = { outermostUnordered: false, inList: true };

/** A lone spread is a fast copy that keeps the object's shape, which two spreads in one literal are not. */
function amended(settings: Settings, changes: Partial<Settings> | undefined): Settings {
  return assign({ ...settings }, changes);
}

function areSame(a: Settings, b: Settings): boolean {
  for (const name in a) if (a[name as keyof Settings] !== b[name as keyof Settings]) return false;
  return true;
}

/** The state of one comparison, shared by all its scopes. */
export class Run {
  readonly memory = new Memory();
  /** The last error of a predicate, transform or check, which counted against the test. */
  thrown: { error: unknown; value: unknown } | undefined;
  /** What the runner's asymmetric matchers are handed. */
  foreignTesters: Tester[] | undefined;
  /** The paths whose end the walk has come to. */
  reached: Set<PathOrigin> | undefined;
  private readonly scopes = new Map<string, Scope[]>();
  private ids: Map<unknown, number> | undefined;

  constructor(
    readonly walk: Walk,
    readonly runner: Runner,
  ) {}

  root(negated: boolean): Scope {
    return this.scope(amended(DEFAULTS, { negated }), []);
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
    let paths = '';
    for (const cursor of cursors) paths += `${this.idOf(cursor)} `;
    const known = this.scopes.get(paths) ?? [];
    let scope = known.find((other) => areSame(other.settings, settings));
    if (scope === undefined) {
      scope = new Scope(this, settings, cursors);
      this.scopes.set(paths, [...known, scope]);
    }
    return scope;
  }
}

const isOnly = ({ origin }: Cursor): boolean => origin.option === 'only';
const isOfOnly = (group: unknown, cursor: Cursor): boolean => isOnly(cursor) && cursor.origin.group === group;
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
    this.match = run.walk;
    this.cursors = cursors;
    this.ignored = settings.ignored;
    this.unordered = settings.allUnordered || settings.outermostUnordered;
    for (const { step, origin } of cursors) {
      if (step !== undefined) continue;
      run.reached = (run.reached ?? new Set<PathOrigin>()).add(origin);
      this.ignored ||= origin.option === 'except';
      this.unordered ||= origin.option === 'ignoreOrder';
      this.distance = origin.distance ?? this.distance;
      this.duration = origin.duration ?? this.duration;
      // Below the end of one of its paths, an `only` restricts nothing.
      if (origin.option === 'only') this.cursors = this.cursors.filter((cursor) => !isOfOnly(origin.group, cursor));
    }
    if (this.cursors.some(isOnly)) {
      const selecting = this.cursors.filter(isOnly);
      this.selection = { keys: namedKeys(selecting), hasWildcard: selecting.some(({ step }) => step?.type === 'any') };
    }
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
    this.forItems ??= this.step(POSITION, amended(this.settings, IN_LIST));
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
      const changed = amended(this.settings, negates ? { ...settings, negated: !this.settings.negated } : settings);
      scope = this.run.scope(changed, settle([...kept, ...cursors]));
      this.byChange.set(change, scope);
    }
    return scope;
  }

  private step(key: unknown, settings: Settings): Scope {
    if (this.cursors.length === 0) return this.run.scope(settings, this.cursors);
    const cursors = advance(this.cursors, key);
    const goesOn = ({ origin }: Cursor): boolean => cursors.some((next) => isOfOnly(origin.group, next));
    const isLeftOut = this.ignored || !this.cursors.filter(isOnly).every(goesOn);
    return this.run.scope(isLeftOut ? amended(settings, { ignored: true }) : settings, cursors);
  }
}

function namedKeys(cursors: readonly Cursor[]): PropertyKey[] {
  return [...new Set(cursors.flatMap(({ step }) => (step?.type === 'key' ? [step.key] : [])))];
}
