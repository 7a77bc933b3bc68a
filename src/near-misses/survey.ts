// What the received items hold at one place: which types, and which keys. It is learnt when first asked for, and kept.
import {
  classOf,
  hasToJson,
  isBareRecord,
  isObject,
  keysOf,
  type List,
  MISSING,
  OBJECT,
  readEntry,
  readKey,
  type Scope,
  type View,
} from '../core/index.js';
import { orNothing } from '../diagnose/or-nothing.js';
import { Spellings } from './spellings.js';

const { isArray } = Array;

/** Stands for every position of a list. */
export const ANY_POSITION = Symbol('any position');

/** The type of a value, as far as `numeric` or `json` could bridge two of them. */
export function bridgeableTypeOf({ value, family }: View): unknown {
  if (!isObject(value)) return value === null ? 'null' : typeof value;
  // An instance that matches only itself is its own family, and still has the type of its class.
  return family === value || (family === OBJECT && hasToJson(value)) ? classOf(value).identity : family;
}

const keysOfView = (view: View): unknown[] =>
  view.kind === 'map' ? [...view.entries().keys()] : view.kind === 'record' ? keysOf(view) : [];

const readIn = (view: View, key: unknown): unknown => (view.kind === 'map' ? readEntry(view, key) : readKey(view, key));

const areSameSets = (a: ReadonlySet<unknown>, b: ReadonlySet<unknown>): boolean =>
  a.size === b.size && [...a].every((member) => b.has(member));

/** What kinds of value there are at a place. */
interface Kinds {
  readonly types: Set<unknown>;
  readonly classes: Set<unknown>;
  hasToJson: boolean;
}

export class Survey {
  /** The values here, after `transform` and `json`. One that cannot be read is left out. */
  readonly views: View[] = [];
  readonly kinds: Kinds = { types: new Set(), classes: new Set(), hasToJson: false };
  private readonly byKey = new Map<unknown, Survey>();
  private readonly byPosition = new Map<unknown, Survey>();
  private readonly byScope = new Map<Scope, Survey>();
  private holdersByKey: Map<unknown, View[]> | undefined;
  private instances: View[] | undefined;
  private knownSpellings: Spellings | undefined;

  /** `keys` is the way from an item to this place. */
  constructor(
    readonly values: List,
    readonly scope: Scope,
    readonly keys: readonly unknown[] = [],
  ) {
    for (let at = 0; at < values.length; at++) {
      const view = orNothing(() => scope.viewOf(values[at]));
      if (view === undefined) continue;
      this.views.push(view);
      this.kinds.types.add(bridgeableTypeOf(view));
      if (!isObject(view.value)) continue;
      this.kinds.classes.add(classOf(view.value).identity);
      this.kinds.hasToJson ||= hasToJson(view.value);
    }
  }

  get spellings(): Spellings {
    this.knownSpellings ??= new Spellings(this.holders.keys());
    return this.knownSpellings;
  }

  /** What the objects and Maps here hold under a key. */
  key(key: unknown): Survey {
    return remembered(this.byKey, key, () => {
      // An instance may answer a key that it does not list, through a getter.
      this.instances ??= this.views.filter(({ value, keys }) => keys !== 'none' && !isBareRecord(value as object));
      const holders = [...(this.holders.get(key) ?? []), ...this.instances];
      const values = holders.map((view) => orNothing(() => readIn(view, key))).filter((value) => value !== MISSING);
      const scope = holders.length > 0 ? this.scope.forKeysOf(holders[0]) : this.scope;
      return new Survey(withoutRepeatedObjects(values), scope.key(key), [...this.keys, key]);
    });
  }

  /** What the arrays and Sets here hold at a position. */
  position(position: number | typeof ANY_POSITION): Survey {
    return remembered(this.byPosition, position, () => {
      const values: unknown[] = [];
      for (const view of this.views) {
        const items = isArray(view.value) ? view.value : view.kind === 'set' ? view.items() : [];
        if (position === ANY_POSITION) for (let at = 0; at < items.length; at++) values.push(items[at]);
        else if (position < items.length) values.push(items[position]);
      }
      const keys = position === ANY_POSITION ? this.keys : [...this.keys, position];
      return new Survey(withoutRepeatedObjects(values), this.scope.item(), keys);
    });
  }

  /** The same values under other options. */
  under(scope: Scope): Survey {
    return scope === this.scope
      ? this
      : remembered(this.byScope, scope, () => new Survey(this.values, scope, this.keys));
  }

  /** Whether `other` gives the same answer to every question that this survey has been asked. */
  agreesWith(other: Survey): boolean {
    const [own, others] = [this.kinds, other.kinds];
    return (
      areSameSets(own.types, others.types) &&
      areSameSets(own.classes, others.classes) &&
      own.hasToJson === others.hasToJson &&
      (this.knownSpellings === undefined || areSameSets(new Set(this.holders.keys()), new Set(other.holders.keys()))) &&
      [...this.byKey].every(([key, inner]) => inner.agreesWith(other.key(key))) &&
      [...this.byPosition].every(([at, inner]) => inner.agreesWith(other.position(at as number))) &&
      [...this.byScope].every(([scope, inner]) => inner.agreesWith(other.under(scope)))
    );
  }

  private get holders(): Map<unknown, View[]> {
    if (this.holdersByKey !== undefined) return this.holdersByKey;
    const holders = new Map<unknown, View[]>();
    for (const view of this.views) {
      for (const key of orNothing(() => keysOfView(view)) ?? []) remembered(holders, key, () => []).push(view);
    }
    this.holdersByKey = holders;
    return holders;
  }
}

export function remembered<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}

/** Rows that link to each other would else multiply from level to level. */
function withoutRepeatedObjects(values: unknown[]): unknown[] {
  return values.some(isObject) ? [...new Set(values)] : values;
}
