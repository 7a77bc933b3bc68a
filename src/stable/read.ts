// Reads a value into a draft, through the views and scopes that a comparison would use.
// Each level of nesting costs the stack three small frames, so that 2,000 levels fit.
import { DEPTH_LIMIT, limitError, tooDeep } from '../core/errors.js';
import { isSealed, isSelectedByKey, isUnordered, scopeInsideBoth, selectedKeys } from '../core/inside.js';
import { EXACT } from '../core/options/patch.js';
import type { Scope } from '../core/scope.js';
import { type Fields, isObject, type List, ownKeys } from '../core/values/guards.js';
import { toJson } from '../core/values/json.js';
import { MISSING, readKey } from '../core/values/keys.js';
import {
  type BinaryView,
  type ListView,
  type MapView,
  type RecordView,
  textOf,
  type View,
} from '../core/values/view.js';
import { viewOf } from '../core/values/view-of.js';
import { binaryDraft, CYCLE, ITEMS, identityAtom, leafDraft, maskOf, OBJECT_MASK } from './atoms.js';
import { type Container, container, type Draft, listOfLength, type Primitive } from './draft.js';
import { Ids } from './ids.js';
import { Marks } from './marks.js';
import { compareKeys } from './order.js';

const { is } = Object;

/** An object that is shared counts each time, so a small value can have a copy that no heap holds. */
const VALUE_LIMIT = 2_000_000;

const NO_MARKS = Marks.atRoot([]);
/** A copy must differ from that of any other instance, so each is read as if beside one with another text. */
const NO_TEXT = viewOf(undefined);

type Key = string | symbol;

const isListOfValues = (view: View): view is View & { items(): List } =>
  (view.kind === 'list' || view.kind === 'set') && !view.isWhole;

export class Reader {
  readonly ids = new Ids();
  /** The root, and the parts of each container from when it is opened, so that no room is made for too many. */
  private count = 1;
  private depth = 0;
  /** The objects on the way here, and apart from them those that `transform` or `json` replaced on the way. */
  private readonly enclosing = new Set<unknown>();
  private readonly replaced = new Set<unknown>();
  private readonly lastKeys = new Map<Scope, { given: Key[]; kept: Key[] }>();

  /** `listLabel` is set for an item of a list of ids. */
  read(raw: unknown, scope: Scope, marks: Marks, listLabel?: string): Draft {
    const view = scope.viewOf(raw);
    const whole = this.readWhole(view, scope, marks, listLabel);
    if (whole !== MISSING) return whole;
    const { value } = view;
    if (this.enclosing.has(value) || (raw !== value && this.replaced.has(raw))) return CYCLE;
    if (++this.depth > DEPTH_LIMIT) throw tooDeep();
    this.enclosing.add(value);
    if (raw !== value && isObject(raw)) this.replaced.add(raw);
    const draft = this.readParts(view, scope, marks);
    if (raw !== value) this.replaced.delete(raw);
    this.enclosing.delete(value);
    this.depth--;
    return draft;
  }

  private add(values: number): void {
    this.count += values;
    if (this.count <= VALUE_LIMIT) return;
    throw limitError(
      'stable: the copy would hold more than the limit of 2,000,000 values. An object that is shared counts each time. ' +
        'Copy a part of the value, or leave some out with except or mask.',
    );
  }

  /** The draft of a value that is hidden or has no parts, or else MISSING. */
  private readWhole(view: View, scope: Scope, marks: Marks, listLabel: string | undefined): Draft | typeof MISSING {
    if (view.value === null || view.value === undefined) return view.value as Primitive;
    if (listLabel !== undefined) return this.ids.add(listLabel, view);
    // A list of ids is opened even where it is masked.
    if (isListOfValues(view) && (marks.label ?? marks.item().label) !== undefined) return MISSING;
    if (marks.label !== undefined) return this.ids.add(marks.label, view);
    if (marks.isMasked) return maskOf(view);
    if (isSelectedByKey(view, scope)) return MISSING;
    if (view.kind === 'opaque') return identityAtom(view.value);
    if (view.kind !== 'leaf') return isSealed(view) ? textOf(view) : MISSING;
    // Of a toJSON that gives a Date or the like, the view keeps only what is compared.
    const json = view.type === 'scalar' && typeof view.content !== 'string' ? viewOf(toJson(view.value)) : view;
    return json.kind === 'leaf' ? leafDraft(json) : identityAtom(json.value);
  }

  private readParts(view: View, outer: Scope, marks: Marks): Draft {
    const scope = scopeInsideBoth(NO_TEXT, view, outer);
    if (scope === undefined) return OBJECT_MASK;
    if (isSelectedByKey(view, outer)) return this.readFields(selectedFields(view, scope), scope, marks);
    switch (view.kind) {
      case 'leaf':
      case 'opaque':
        throw new Error('A value without parts was read as a whole already.');
      case 'binary':
        return this.readBinary(view, scope, marks);
      case 'list':
        return view.isArray ? this.readArray(view.items(), scope, marks) : this.readIterable(view, scope, marks);
      case 'set':
        return container('set', this.readArray(view.items(), scope, marks).parts, true);
      case 'map':
        return this.readMap(view, scope.inside(view), marks);
      case 'record':
        return this.readFields(fieldsOf(view, scope), scope, marks);
    }
  }

  private readArray(items: List, scope: Scope, marks: Marks): Container {
    this.add(items.length);
    const parts = listOfLength<Draft>(items.length);
    const itemMarks = marks.item();
    for (let at = 0; at < parts.length; at++) parts[at] = this.read(items[at], scope.item(), itemMarks, marks.label);
    return container('array', parts, isUnordered(parts, scope));
  }

  private readFields(fields: object, scope: Scope, marks: Marks): Container {
    const keys = this.keptKeys(fields, scope);
    this.add(keys.length);
    const parts = listOfLength<Draft>(keys.length);
    for (let at = 0; at < keys.length; at++) {
      parts[at] = this.read((fields as Fields)[keys[at]], scope.key(keys[at]), marks.key(keys[at]));
    }
    return { kind: 'object', parts, keys, isUnordered: false };
  }

  /** The rows of a table mostly have the same keys, and then share one list of them. */
  private keptKeys(fields: object, scope: Scope): readonly Key[] {
    const given = ownKeys(fields) as Key[];
    const last = this.lastKeys.get(scope);
    if (last?.given.length === given.length && last.given.every((key, at) => key === given[at])) return last.kept;
    const kept = given
      .filter((key) => !scope.key(key).ignored)
      .sort(compareKeys)
      .slice();
    this.lastKeys.set(scope, { given, kept });
    return kept;
  }

  private readIterable(view: ListView, scope: Scope, marks: Marks): Container {
    const items = container('array', this.readArray(view.items(), scope, marks).parts, false);
    // The keys of a list of ids would hold them again, and unhidden.
    if (view.fields === undefined || marks.label !== undefined) return items;
    const { keys = [], parts } = this.readFields(fieldsOf(view, scope), scope, marks);
    if (keys.length === 0) return items;
    return objectOf([[ITEMS, items], ...keys.map((key, at): [Key, Draft] => [key, parts[at]])]);
  }

  private readBinary(view: BinaryView, scope: Scope, marks: Marks): Draft {
    const items = view.items();
    if (!view.isTypedArray) this.add(items.length);
    const parts = view.isTypedArray ? this.readArray(items, scope, marks).parts : [];
    return parts.every((part, at) => is(part, items[at])) ? binaryDraft(view) : container('array', parts, false);
  }

  private readMap(view: MapView, scope: Scope, marks: Marks): Container {
    // Headers and their like are no Maps, and their keys are strings.
    const isObjectInCopy = view.keys === 'entries' && view.family !== 'Map';
    const entries: [Draft, Draft][] = [];
    for (const [key, value] of view.entries()) {
      if (scope.key(key).ignored) continue;
      this.add(isObjectInCopy ? 1 : 2);
      entries.push([
        isObjectInCopy ? (key as string) : this.read(key, scope.with(EXACT), NO_MARKS),
        this.read(value, scope.key(key), marks.key(key, view.ignoresKeyCase)),
      ]);
    }
    if (isObjectInCopy) return objectOf(entries as [string, Draft][]);
    const pairs = entries.map((entry) => container('array', entry, false));
    return view.isOrdered ? container('array', pairs, false) : container('map', pairs, true);
  }
}

function fieldsOf(view: RecordView | ListView, scope: Scope): object {
  return scope.selection === undefined ? (view.fields?.() as object) : selectedFields(view, scope);
}

/** The keys that `only` leads to, read as `partial` reads them. */
function selectedFields(view: View, scope: Scope): Fields {
  const fields: Fields = Object.create(null);
  for (const key of selectedKeys(scope, [view]) as Iterable<Key>) {
    const value = scope.key(key).ignored ? MISSING : readKey(view, key);
    if (value !== MISSING) fields[key] = value;
  }
  return fields;
}

function objectOf(entries: [Key, Draft][]): Container {
  entries.sort(([a], [b]) => compareKeys(a, b));
  const keys = entries.map(([key]) => key);
  return { kind: 'object', parts: entries.map(([, part]) => part), keys, isUnordered: false };
}
