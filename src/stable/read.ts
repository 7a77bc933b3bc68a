// Reads a value into a draft, through the views and scopes that a comparison would use.
// Each level of nesting costs the stack a frame of `read` and one of `readAt`. All else returns before the walk goes
// deeper, so that 2,000 levels fit even before the engine has optimised anything.

import {
  isSealed,
  isSelectedByKey,
  isUnordered,
  scopeInsideBoth,
  selectedKeys,
} from '../core/comparison/child-scope.js';
import type { Scope } from '../core/comparison/scope.js';
import { DEPTH_LIMIT, limitError, tooDeep } from '../core/errors/errors.js';
import { AS_KEY } from '../core/options/patch.js';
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

/** A value that was opened: how to read each of its parts, and what to make of them. */
interface Opened {
  readonly length: number;
  readAt(at: number): Draft;
  close(parts: Draft[]): Draft;
}

const isListOfValues = (view: View): view is View & { items(): List } =>
  (view.kind === 'list' || view.kind === 'set') && !view.isWhole;

export class Reader {
  readonly ids = new Ids();
  /** The root, and the parts of each container from when it is opened, so that no room is made for too many. */
  private count = 1;
  /** The objects on the way here, and apart from them those that `transform` or `json` replaced on the way. */
  private readonly enclosing = new Set<unknown>();
  private readonly replaced = new Set<unknown>();
  private readonly lastKeys = new Map<Scope, { given: Key[]; kept: Key[] }>();

  /** `listLabel` is set for an item of a list of ids. */
  read(raw: unknown, scope: Scope, marks: Marks, listLabel?: string): Draft {
    const view = scope.viewOf(raw);
    const whole = this.readWhole(view, scope, marks, listLabel);
    if (whole !== MISSING) return whole;
    if (!this.enter(raw, view.value)) return CYCLE;
    const opened = this.open(view, scope, marks);
    const parts = this.roomFor(opened.length);
    for (let at = 0; at < parts.length; at++) parts[at] = opened.readAt(at);
    this.leave(raw, view.value);
    return opened.close(parts);
  }

  /** Returns false for an object that the walk is inside already. */
  private enter(raw: unknown, value: unknown): boolean {
    if (this.enclosing.has(value) || (raw !== value && this.replaced.has(raw))) return false;
    if (this.enclosing.add(value).size > DEPTH_LIMIT) throw tooDeep();
    if (raw !== value && isObject(raw)) this.replaced.add(raw);
    return true;
  }

  private leave(raw: unknown, value: unknown): void {
    if (raw !== value) this.replaced.delete(raw);
    this.enclosing.delete(value);
  }

  private roomFor(values: number): Draft[] {
    this.add(values);
    return listOfLength(values);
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

  private open(view: View, outer: Scope, marks: Marks): Opened {
    const scope = scopeInsideBoth(NO_TEXT, view, outer);
    if (scope === undefined) return withoutParts(OBJECT_MASK);
    if (isSelectedByKey(view, outer)) return this.openFields(selectedFields(view, scope), scope, marks);
    switch (view.kind) {
      case 'leaf':
      case 'opaque':
        throw new Error('A value without parts was read as a whole already.');
      case 'binary':
        return this.openBinary(view, scope, marks);
      case 'list':
        if (!view.isArray) return this.openIterable(view, scope, marks);
        return this.openItems(view.items(), scope, marks, (parts) =>
          container('array', parts, isUnordered(parts, scope)),
        );
      case 'set':
        return this.openItems(view.items(), scope, marks, (parts) => container('set', parts, true));
      case 'map':
        return this.openMap(view, scope.inside(view), marks);
      case 'record':
        return this.openFields(fieldsOf(view, scope), scope, marks);
    }
  }

  private openItems(items: List, scope: Scope, marks: Marks, close: Opened['close']): Opened {
    const itemMarks = marks.item();
    return { length: items.length, readAt: (at) => this.read(items[at], scope.item(), itemMarks, marks.label), close };
  }

  private openFields(fields: object, scope: Scope, marks: Marks): Opened & { keys: readonly Key[] } {
    const keys = this.keptKeys(fields, scope);
    return {
      keys,
      length: keys.length,
      readAt: (at) => this.read((fields as Fields)[keys[at]], scope.key(keys[at]), marks.key(keys[at])),
      close: (parts) => ({ kind: 'object', parts, keys, isUnordered: false }),
    };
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

  private openIterable(view: ListView, scope: Scope, marks: Marks): Opened {
    const items = this.openItems(view.items(), scope, marks, inOrder);
    // The keys of a list of ids would hold them again, and unhidden.
    if (view.fields === undefined || marks.label !== undefined) return items;
    const { keys, readAt } = this.openFields(fieldsOf(view, scope), scope, marks);
    if (keys.length === 0) return items;
    return {
      length: keys.length + items.length,
      readAt: (at) => (at < keys.length ? readAt(at) : items.readAt(at - keys.length)),
      close: (parts) => objectOf([ITEMS, ...keys], [inOrder(parts.splice(keys.length)), ...parts]),
    };
  }

  private openBinary(view: BinaryView, scope: Scope, marks: Marks): Opened {
    const items = view.items();
    if (!view.isTypedArray) {
      this.add(items.length);
      return withoutParts(binaryDraft(view));
    }
    return this.openItems(items, scope, marks, (parts) =>
      parts.every((part, at) => is(part, items[at])) ? binaryDraft(view) : inOrder(parts),
    );
  }

  private openMap(view: MapView, scope: Scope, marks: Marks): Opened {
    const entries = [...view.entries()].filter(([key]) => !scope.key(key).ignored);
    const readValue = (at: number): Draft =>
      this.read(entries[at][1], scope.key(entries[at][0]), marks.key(entries[at][0], view.ignoresKeyCase));
    // Headers and their like are no Maps, and their keys are strings.
    if (view.keys === 'entries' && view.family !== 'Map') {
      const names = entries.map(([name]) => name as string);
      return { length: names.length, readAt: readValue, close: (parts) => objectOf(names, parts) };
    }
    return {
      length: 2 * entries.length,
      readAt: (at) =>
        at % 2 === 0 ? this.read(entries[at >> 1][0], scope.with(AS_KEY), NO_MARKS) : readValue(at >> 1),
      close(parts) {
        const pairs = entries.map((_, at) => inOrder([parts[2 * at], parts[2 * at + 1]]));
        return view.isOrdered ? inOrder(pairs) : container('map', pairs, true);
      },
    };
  }
}

const inOrder = (parts: Draft[]): Container => container('array', parts, false);

const withoutParts = (draft: Draft): Opened => ({ length: 0, readAt: () => undefined, close: () => draft });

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

function objectOf(keys: readonly Key[], parts: readonly Draft[]): Container {
  const order = [...keys.keys()].sort((a, b) => compareKeys(keys[a], keys[b]));
  return { kind: 'object', parts: order.map((at) => parts[at]), keys: order.map((at) => keys[at]), isUnordered: false };
}
