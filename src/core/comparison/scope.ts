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

/** The function that compares two values. Each scope holds it, so that patterns can recurse without importing it. */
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

/** V8 copies an object quickly for a single spread, but not for two spreads in one literal. */
function withChanges(settings: Settings, changes: Partial<Settings> | undefined): Settings {
  return assign({ ...settings }, changes);
}

const changedSettings = new WeakMap<Settings, WeakMap<object, Settings>>();

/** `withChanges`, remembered. Most assertions make the same few scopes, and on a short list that is much of their time. */
function withUsualChanges(settings: Settings, changes: Partial<Settings>): Settings {
  const byChanges = changedSettings.get(settings) ?? new WeakMap<object, Settings>();
  let result = byChanges.get(changes);
  if (result === undefined) {
    const changed = withChanges(settings, changes);
    result = areSameSettings(changed, settings) ? settings : changed;
    changedSettings.set(settings, byChanges.set(changes, result));
  }
  return result;
}

export function areSameSettings(a: Settings, b: Settings): boolean {
  if (a !== b) for (const name in a) if (a[name as keyof Settings] !== b[name as keyof Settings]) return false;
  return true;
}

/**
 * What is in force at one place in a comparison: the settings, and how far each path has come.
 * A scope never changes, and it caches the scopes of its keys and items.
 */
export class Scope {
  /** Whether `received` matches `expected` here. With a reporter, it also records every difference. */
  readonly match: Walk;
  readonly cursors: readonly Cursor[];
  /** The inherited settings, together with those of the paths that apply here. */
  readonly settings: Settings;
  /** Whether `except` or `only` leaves this place out. */
  readonly ignored: boolean;
  /** Whether an array here matches in any order. */
  readonly unordered: boolean;
  /** It is set where a path of `only` has not reached its end yet. */
  readonly selection: Selection | undefined;
  /** Whether some option loosens leaves here. */
  readonly isLoose: boolean;
  /** It is set where `transform` or `json` may replace a value. */
  readonly conversion: Conversion | undefined;
  /** Whether a primitive is sure to match itself here, because no tester or conversion applies. */
  readonly trustsIdentity: boolean;
  /** Whether the index understands every option that applies here or further down. */
  readonly isIndexed: boolean;
  /** Whether every key leads to the same scope. */
  readonly isUniform: boolean;
  /** Whether a path can match a key that it does not name, through a RegExp or in another letter case. */
  private readonly matchesUnnamedKeys: boolean;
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
      settings = withChanges(settings, { [option]: combined });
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
    this.matchesUnnamedKeys = settings.keys === 'headers' || cursors.some(({ step }) => step?.type === 'regexp');
    this.isUniform = this.cursors.every(holdsBelow);
  }

  /** The scope of the value at a key. All keys that no path can match share one. */
  key(key: unknown): Scope {
    if (this.isUniform) {
      this.forKeys ??= this.step(OTHER_KEY);
      return this.forKeys;
    }
    this.byKey ??= new Map([OTHER_KEY, ...namedKeys(this.cursors)].map((name) => [name, undefined]));
    const name = this.byKey.has(key) || (typeof key === 'string' && this.matchesUnnamedKeys) ? key : OTHER_KEY;
    let scope = this.byKey.get(name);
    if (scope === undefined) {
      scope = this.step(name);
      this.byKey.set(name, scope);
    }
    return scope;
  }

  /** The scope on which to call `key` for this value. It differs from this one for a Map or Headers. */
  forKeysOf(view: View): Scope {
    if (view.kind !== 'map') return this;
    return this.with(view.ignoresKeyCase ? IN_HEADERS : IN_ENTRIES);
  }

  /** The scope of each item of a list here. */
  item(): Scope {
    this.forItems ??= this.step(POSITION);
    return this.forItems;
  }

  /** The scope for the same place with a patch applied, such as a pattern's options. */
  with(patch: Patch): Scope {
    this.byPatch ??= new Map();
    let scope = this.byPatch.get(patch);
    if (scope === undefined) {
      const { settings, cursors = [], drops, negates } = patch;
      const isKept = (cursor: Cursor): boolean => cursor.origin.rules.isNeverDropped === true || !drops?.(cursor);
      const kept = this.cursors.filter(isKept);
      const changed = settings === undefined ? this.inherited : withUsualChanges(this.inherited, settings);
      const inherited = negates ? withChanges(changed, { negated: !this.inherited.negated }) : changed;
      scope = this.run.scope(inherited, expandDeep([...kept, ...cursors]));
      this.byPatch.set(patch, scope);
    }
    return scope;
  }

  /** The value that is compared in place of this one. */
  convert(value: unknown): unknown {
    return this.conversion === undefined ? value : convert(value, this.conversion, this.run);
  }

  /** The same for the expected side. A RegExp is a pattern there, so it is not converted. */
  convertExpected(value: unknown): unknown {
    return this.conversion === undefined || isRegExp(value) ? value : convert(value, this.conversion, this.run);
  }

  /** The same for a value whose items or keys a matcher or a pattern reads. `json` leaves a list as it is. */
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
    const inherited = withUsualChanges(this.inherited, key === POSITION ? atItem : atKey);
    return this.run.scope(leavesSelection(cursors, next) ? withChanges(inherited, { except: true }) : inherited, next);
  }
}
