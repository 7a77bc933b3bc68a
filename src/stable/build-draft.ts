// Reads a value into a draft, through the views and scopes that a comparison would use.
// Each level of nesting costs the stack one frame of `read` and one of `readPart`. Every other function returns before
// the walk goes deeper, so that 2,000 levels fit even before the engine has optimised anything.

import {
  AS_KEY,
  type BinaryView,
  type Fields,
  isDecimal,
  isSealed,
  isSelectedByKey,
  isUnordered,
  type List,
  type ListView,
  type MapView,
  MISSING,
  ownKeys,
  type RecordView,
  type Scope,
  scopeInsideBoth,
  scopeOfField,
  textOf,
  toJson,
  transformed,
  type View,
  viewOf,
} from '../core/index.js';
import { Ancestors } from './ancestors.js';
import { userClassName } from './class-names.js';
import { type Container, container, type Draft, type Id, isContainer, listOfLength } from './draft.js';
import { fieldsBesideText, fieldsOf, isLeftOut, isRowOfPairs, type Key, selectedFields } from './fields.js';
import { Hider } from './hider.js';
import { binaryDraft, CYCLE, ITEMS_KEY, leafDraft, maskOf, OBJECT_MASK, OWN_TEXT_KEY, opaqueAtom } from './leaves.js';
import type { Row } from './names.js';
import { hidingAt, type IdSetting, type TextRule } from './options.js';
import { compareKeys } from './order.js';

const { is } = Object;

/** A copy must differ from that of every other instance. So each instance is read as if compared with one of another text. */
const ANOTHER_TEXT = viewOf(undefined);

/** A value with parts: how to read each of them, and what to make of their drafts. */
interface OpenValue {
  readonly length: number;
  readPart(at: number): Draft;
  close(parts: Draft[]): Draft;
}

export class DraftBuilder {
  private readonly ancestors = new Ancestors();
  private readonly hider: Hider;
  private readonly lastKeys = new Map<Scope, { given: Key[]; kept: Key[] }>();

  constructor(textRules: readonly TextRule[]) {
    this.hider = new Hider(textRules);
  }

  build(value: unknown, scope: Scope): { draft: Draft; numberedIds: Id[] } {
    const draft = this.read(value, scope);
    return { draft, numberedIds: this.hider.ids.numbered() };
  }

  /** `row` is the nearest object or Map around the value. `key` is set if the value is a property of that object. */
  private read(raw: unknown, scope: Scope, row?: Row, key?: Key): Draft {
    const view = viewAt(raw, scope);
    const whole = this.readWhole(view, scope, row);
    if (whole !== MISSING) return whole;
    if (!this.ancestors.enter(raw, view.value, key)) return CYCLE;
    const open = this.open(view, scope, row);
    this.ancestors.count(open.length);
    const parts = listOfLength<Draft>(open.length);
    for (let at = 0; at < parts.length; at++) parts[at] = open.readPart(at);
    this.ancestors.leave(raw, view.value);
    return withClassOf(view, open.close(parts), scope);
  }

  /** The draft of a value that is hidden or has no parts. For any other value it returns MISSING. */
  private readWhole(view: View, scope: Scope, row: Row | undefined): Draft | typeof MISSING {
    if (view.value === null || view.value === undefined) return view.value;
    const { ids, mask } = hidingAt(scope);
    // A list of ids is opened even where it is masked.
    if (isListOfItems(view) && (ids ?? hidingAt(scope.item()).ids) !== undefined) return MISSING;
    if (ids !== undefined) return this.hider.id(view, ids, row);
    if (mask) return maskOf(view);
    if (isSelectedByKey(view, scope)) return MISSING;
    if (view.kind === 'opaque') return opaqueAtom(view.value);
    if (isDecimal(view) || isSealed(view))
      return fieldsBesideText(view) === undefined ? this.readTextOf(view) : MISSING;
    if (view.kind !== 'leaf') return MISSING;
    if (typeof view.content === 'string' && (view.type === 'primitive' || view.type === 'scalar'))
      return this.readText(view.content);
    // Where toJSON gives a Date or the like, the view keeps only the primitive that is compared.
    const json = view.type === 'scalar' ? viewOf(toJson(view.value)) : view;
    return json.kind === 'leaf' ? leafDraft(json) : opaqueAtom(json.value);
  }

  /** `inText` does not search the text of a decimal, since it does not search a number either. */
  private readTextOf(view: View): Draft {
    return isDecimal(view) ? view.text : this.readText(textOf(view) as string);
  }

  private readText(text: string): Draft {
    const draft = this.hider.text(text);
    if (isContainer(draft)) this.ancestors.count(draft.parts.length >> 1);
    return draft;
  }

  private open(view: View, outer: Scope, row: Row | undefined): OpenValue {
    const scope = scopeInsideBoth(ANOTHER_TEXT, view, outer);
    if (scope === undefined) return withoutParts(OBJECT_MASK);
    if (isSelectedByKey(view, outer)) return this.openFields(selectedFields(view, scope), { view, scope });
    switch (view.kind) {
      case 'leaf':
      case 'opaque':
        return this.openTextWithFields(view, scope);
      case 'binary':
        return this.openBinary(view, scope, row);
      case 'list':
        if (!view.isArray) return this.openIterable(view, scope, row);
        return this.openItems(view.items(), scope, row, (parts) =>
          container('array', parts, isUnordered(parts, scope)),
        );
      case 'set':
        return this.openItems(view.items(), scope, row, (parts) => container('set', parts, true));
      case 'map':
        return this.openMap(view, scope.forKeysOf(view));
      case 'record':
        if (isSealed(view)) return this.openTextWithFields(view, scope);
        if (isRowOfPairs(view)) return this.openRowOfPairs(view, scope);
        return this.openFields(fieldsOf(view, scope), { view, scope });
    }
  }

  private openItems(items: List, scope: Scope, row: Row | undefined, close: OpenValue['close']): OpenValue {
    const { ids } = hidingAt(scope);
    const itemScope = scope.item();
    const readPart: OpenValue['readPart'] =
      ids === undefined
        ? (at) => this.read(items[at], itemScope, row)
        : (at) => this.readListedId(viewAt(items[at], itemScope), ids, row);
    return { length: items.length, readPart, close };
  }

  private readListedId(view: View, ids: IdSetting, row: Row | undefined): Draft {
    return view.value === null || view.value === undefined ? view.value : this.hider.id(view, ids, row);
  }

  private openFields(fields: object, row: Row, keys = this.keptKeys(fields, row.scope)): OpenValue {
    return {
      length: keys.length,
      readPart: (at) => {
        const value = (fields as Fields)[keys[at]];
        return this.read(value, scopeOfField(fields, keys[at], value, row.scope), row, keys[at]);
      },
      close: (parts) => this.hider.object(keys, parts),
    };
  }

  /** The keys that the copy keeps, sorted. The rows of a table mostly have the same keys, and then share one list. */
  private keptKeys(fields: object, scope: Scope): readonly Key[] {
    const given = ownKeys(fields) as Key[];
    const last = this.lastKeys.get(scope);
    if (last?.given.length === given.length && last.given.every((key, at) => key === given[at])) return last.kept;
    // `slice` drops the spare room that `filter` leaves.
    const kept = given
      .filter((key) => !isLeftOut(fields, key, scope))
      .sort(compareKeys)
      .slice();
    this.lastKeys.set(scope, { given, kept });
    return kept;
  }

  /** Opens a decimal or a sealed instance that holds more than its text shows. No other leaf is ever opened. */
  private openTextWithFields(view: View, scope: Scope): OpenValue {
    const fields = fieldsBesideText(view) as Fields;
    const keys = this.keptKeys(fields, scope);
    const text = this.readTextOf(view);
    if (keys.length === 0) return withoutParts(text);
    const open = this.openFields(fields, { view, scope }, keys);
    return { ...open, close: (parts) => this.objectOf([OWN_TEXT_KEY, ...keys], [text, ...parts]) };
  }

  /** Stored copies hold such a row's items too. Each value in them is read as it is at its key, so that paths hide both. */
  private openRowOfPairs(view: RecordView, scope: Scope): OpenValue {
    const fields = fieldsOf(view, scope);
    const keys = this.keptKeys(fields, scope);
    const names = Array.from(view.value as Iterable<[Key]>, ([name]) => name).filter(
      (name) => !scope.key(name).ignored,
    );
    const pairOf = (value: Draft, at: number): Draft => {
      if (hidingAt(scope.item()).mask) return maskOf(viewOf([]));
      const pair = [this.read(names[at], scope.run.root(false)), value];
      return container('array', pair, isUnordered(pair, scope.item()));
    };
    return {
      ...this.openFields(fields, { view, scope }, [...keys, ...names]),
      close: (parts) => this.objectOf([ITEMS_KEY, ...keys], [inOrder(parts.splice(keys.length).map(pairOf)), ...parts]),
    };
  }

  private openIterable(view: ListView, scope: Scope, row: Row | undefined): OpenValue {
    const items = this.openItems(view.items(), scope, row, inOrder);
    // The keys of a list of ids would show those ids again, and unhidden.
    if (view.fields === undefined || hidingAt(scope).ids !== undefined) return items;
    const fields = fieldsOf(view, scope);
    const keys = this.keptKeys(fields, scope);
    if (keys.length === 0) return items;
    const { readPart } = this.openFields(fields, { view, scope }, keys);
    return {
      length: keys.length + items.length,
      readPart: (at) => (at < keys.length ? readPart(at) : items.readPart(at - keys.length)),
      close: (parts) => this.objectOf([ITEMS_KEY, ...keys], [inOrder(parts.splice(keys.length)), ...parts]),
    };
  }

  private openBinary(view: BinaryView, scope: Scope, row: Row | undefined): OpenValue {
    const items = view.items();
    if (!view.isTypedArray) {
      this.ancestors.count(items.length);
      return withoutParts(binaryDraft(view));
    }
    return this.openItems(items, scope, row, (parts) =>
      parts.every((part, at) => is(part, items[at])) ? binaryDraft(view) : inOrder(parts),
    );
  }

  private openMap(view: MapView, scope: Scope): OpenValue {
    const entries = [...view.entries()].filter(([key]) => !scope.key(key).ignored);
    const keys = entries.map(([key]) => key);
    const row = { view, scope };
    const readValue = (at: number): Draft => this.read(entries[at][1], scope.key(keys[at]), row);
    // Headers and their like become plain objects, since their keys are strings.
    if (view.keys === 'entries' && view.family !== 'Map')
      return { length: keys.length, readPart: readValue, close: (parts) => this.objectOf(keys as string[], parts) };
    // No path reaches into a key.
    const keyScope = scope.run.scope(scope.with(AS_KEY).inherited, []);
    const readKeyAt = (at: number): Draft => this.hider.inKey(() => this.read(keys[at], keyScope));
    return {
      length: 2 * keys.length,
      readPart: (at) => (at % 2 === 0 ? readKeyAt(at >> 1) : readValue(at >> 1)),
      close: (parts) => {
        const pairs = keys.map((_, at) => inOrder([parts[2 * at], parts[2 * at + 1]]));
        if (view.isOrdered) return inOrder(pairs);
        return { ...container('map', pairs, true), hasHiddenKeys: this.hider.hasMatchIn(keys) };
      },
    };
  }

  /** The draft of an object whose keys are not sorted yet. */
  private objectOf(keys: readonly Key[], parts: readonly Draft[]): Container {
    const order = [...keys.keys()].sort((a, b) => compareKeys(keys[a], keys[b]));
    return this.hider.object(
      order.map((at) => keys[at]),
      order.map((at) => parts[at]),
    );
  }
}

/** Under `json`, a comparison would call `BigInt.prototype.toJSON`. Stored copies hold the bigint itself. */
function viewAt(raw: unknown, scope: Scope): View {
  if (!scope.settings.json) return scope.viewOf(raw);
  const { views } = scope.run;
  const value = transformed(raw, scope.settings.transform);
  return views.of(typeof value === 'bigint' ? value : views.jsonOf(value));
}

const isListOfItems = (view: View): boolean => (view.kind === 'list' || view.kind === 'set') && !view.isWhole;

const inOrder = (parts: Draft[]): Container => container('array', parts, false);

const withoutParts = (draft: Draft): OpenValue => ({ length: 0, readPart: () => undefined, close: () => draft });

function withClassOf(view: View, draft: Draft, scope: Scope): Draft {
  const className = scope.settings.strict && isContainer(draft) ? userClassName(view.value as object) : undefined;
  return className === undefined ? draft : { ...(draft as Container), className };
}
