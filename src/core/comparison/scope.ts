import { OPTION_NAMES, OPTIONS } from '../options/options.js';
import type { Patch, Settings } from '../options/patch.js';
import { advance, type Cursor, expandDeep, holdsBelow, namedKeys, POSITION } from '../options/path.js';
import { leavesSelection, type Selection, selectionOf, withoutFinishedSelections } from '../options/selection.js';
import { isRegExp } from '../values/containers.js';
import type { View } from '../values/view.js';
import { type Conversion, convert, convertContainer } from './conversion.js';
import { INDEXED_OPTIONS } from './indexed-options.js';
import type { Reporter } from './reporter.js';
import type { Run } from './run.js';

const { assign } = Object;

/** The one walk. Scopes carry it, so that containers and patterns recurse without importing it. */
export type Walk = (this: Scope, received: unknown, expected: unknown, reporter?: Reporter) => boolean;

const LEAF_OPTIONS = OPTION_NAMES.filter((name) => OPTIONS[name].loosensLeaves);
const UNINDEXED_OPTIONS = OPTION_NAMES.filter((name) => !INDEXED_OPTIONS.includes(name));
const AT_ITEM: Partial<Settings> = {
  keys: 'properties',
  list: 'items',
  isProperty: false,
  outermostUnordered: false,
  inList: true,
};
const AT_CALL: Partial<Settings> = { ...AT_ITEM, list: 'arguments' };
const AT_PROPERTY: Partial<Settings> = { isProperty: true };
const AT_ENTRY: Partial<Settings> = { keys: 'properties', isProperty: false };
const IN_ENTRIES: Patch = { settings: { keys: 'entries' } };
const IN_HEADERS: Patch = { settings: { keys: 'headers' } };
const OTHER_KEY = Symbol('a key that no path names');

/** A lone spread is a fast copy that keeps the object's shape, which two spreads in one literal are not. */
function amended(settings: Settings, changes: Partial<Settings> | undefined): Settings {
  return assign({ ...settings }, changes);
}

/** What is in force at one place: the settings, and how far each path has come. Immutable, with its steps cached. */
export class Scope {
  /** Whether `received` matches `expected` here. With a reporter, it also records every difference. */
  readonly match: Walk;
  readonly cursors: readonly Cursor[];
  /** The inherited settings, with those of the paths that end here or hold from above. */
  readonly settings: Settings;
  /** Left out by `except` or `only`. */
  readonly ignored: boolean;
  /** Whether an array here matches in any order. */
  readonly unordered: boolean;
  /** Set on the way to the paths of `only`. */
  readonly selection: Selection | undefined;
  /** Whether some option loosens leaves here. */
  readonly isLoose: boolean;
  /** Set where `convert` may change a value. */
  readonly conversion: Conversion | undefined;
  /** Whether a primitive is sure to match itself here: no tester or conversion has a say. */
  readonly trustsIdentity: boolean;
  /** Whether the constraints allow for every option that is in force here or has a path that goes on. */
  readonly isIndexed: boolean;
  /** Whether every key leads to the same scope. */
  readonly isUniform: boolean;
  /** Whether a path may apply to a key that it does not spell. */
  private readonly readsEveryKey: boolean;
  private forKeys: Scope | undefined;
  private byKey: Map<unknown, Scope | undefined> | undefined;
  private byPatch: Map<Patch, Scope> | undefined;
  private forItems: Scope | undefined;

  constructor(
    readonly run: Run,
    readonly inherited: Settings,
    cursors: readonly Cursor[],
  ) {
    let settings = inherited;
    for (const { step, origin } of cursors) {
      if (step !== undefined) continue;
      run.reached = (run.reached ?? new Set()).add(origin);
      const { option, setting } = origin;
      const combined = origin.combine?.(settings[option as keyof Settings], setting) ?? setting;
      settings = amended(settings, { [option]: combined });
    }
    const isOn = (name: (typeof OPTION_NAMES)[number]): boolean => settings[name] !== OPTIONS[name].off;
    this.match = run.walk;
    this.cursors = withoutFinishedSelections(cursors);
    this.settings = settings;
    this.ignored = settings.except;
    this.unordered = settings.list !== 'arguments' && (settings.ignoreOrder !== false || settings.outermostUnordered);
    this.selection = selectionOf(this.cursors);
    this.isLoose = LEAF_OPTIONS.some(isOn);
    this.conversion = run.conversion(settings.transform, settings.json);
    this.trustsIdentity = this.conversion === undefined && run.runner.testers.length === 0;
    this.isIndexed = !UNINDEXED_OPTIONS.some(
      (name) => isOn(name) || cursors.some(({ origin }) => origin.option === name),
    );
    this.readsEveryKey = settings.keys === 'headers' || cursors.some(({ step }) => step?.type === 'regexp');
    this.isUniform = this.cursors.every(holdsBelow);
  }

  key(key: unknown): Scope {
    if (this.isUniform) {
      this.forKeys ??= this.step(OTHER_KEY);
      return this.forKeys;
    }
    this.byKey ??= new Map([OTHER_KEY, ...namedKeys(this.cursors)].map((name) => [name, undefined]));
    const name = this.byKey.has(key) || (typeof key === 'string' && this.readsEveryKey) ? key : OTHER_KEY;
    let scope = this.byKey.get(name);
    if (scope === undefined) {
      scope = this.step(name);
      this.byKey.set(name, scope);
    }
    return scope;
  }

  /** The same place, for stepping by the keys of this value. */
  inside(view: View): Scope {
    if (view.kind !== 'map') return this;
    return this.with(view.ignoresKeyCase ? IN_HEADERS : IN_ENTRIES);
  }

  item(): Scope {
    this.forItems ??= this.step(POSITION);
    return this.forItems;
  }

  /** The same place, under a pattern's options. */
  with(patch: Patch): Scope {
    this.byPatch ??= new Map();
    let scope = this.byPatch.get(patch);
    if (scope === undefined) {
      const { settings, cursors = [], drops, negates } = patch;
      const isKept = (cursor: Cursor): boolean => cursor.origin.rules.isNeverDropped === true || !drops?.(cursor);
      const kept = this.cursors.filter(isKept);
      const inherited = amended(this.inherited, negates ? { ...settings, negated: !this.inherited.negated } : settings);
      scope = this.run.scope(inherited, expandDeep([...kept, ...cursors]));
      this.byPatch.set(patch, scope);
    }
    return scope;
  }

  /** The value that is compared in place of this one. */
  convert(value: unknown): unknown {
    return this.conversion === undefined ? value : convert(value, this.conversion, this.run);
  }

  /** The same on the expected side, where a RegExp describes a value and is none. */
  convertExpected(value: unknown): unknown {
    return this.conversion === undefined || isRegExp(value) ? value : convert(value, this.conversion, this.run);
  }

  /** What a matcher or a pattern for lists or keys looks into. */
  container(value: unknown): unknown {
    return this.conversion === undefined ? value : convertContainer(value, this.conversion, this.run);
  }

  viewOf(value: unknown): View {
    return this.run.views.of(this.convert(value));
  }

  viewOfExpected(value: unknown): View {
    return this.run.views.of(this.convertExpected(value));
  }

  private step(key: unknown): Scope {
    const { cursors, settings } = this;
    const next = cursors.length === 0 ? cursors : advance(cursors, key, settings.keys === 'headers');
    const atItem = settings.list === 'calls' ? AT_CALL : AT_ITEM;
    const atKey = settings.keys === 'properties' ? AT_PROPERTY : AT_ENTRY;
    const inherited = amended(this.inherited, key === POSITION ? atItem : atKey);
    return this.run.scope(leavesSelection(cursors, next) ? amended(inherited, { except: true }) : inherited, next);
  }
}
