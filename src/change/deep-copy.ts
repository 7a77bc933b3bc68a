// A deep copy that later changes to a value do not reach, for comparing the value with its former self.
// Most instances cannot be rebuilt, so their copy is a stand-in: an object of the same class with a fixed view.

import { isSealed, isSelectedByKey, scopeInside, selectedKeys } from '../core/comparison/child-scope.js';
import { transformFor } from '../core/comparison/conversion.js';
import type { Scope } from '../core/comparison/scope.js';
import { DEPTH_LIMIT, tooDeep, usageError } from '../core/errors/errors.js';
import { escapeText } from '../core/errors/escape.js';
import { AS_KEY, EXACT } from '../core/options/patch.js';
import { classOf, isMethod } from '../core/values/classes.js';
import { type Fields, isIterable, isObject, type List, ownKeys } from '../core/values/guards.js';
import { MISSING, readKey, readOwn } from '../core/values/keys.js';
import { LastingValues } from '../core/values/stable-getters.js';
import {
  type BinaryView,
  GETTER_LEVELS,
  type LeafView,
  OBJECT,
  type RecordView,
  recordView,
  textOf,
  type View,
} from '../core/values/view.js';
import { fixView, isBareDate, isBareRecord } from '../core/values/view-of.js';
import { nodeSnapshot } from './node-snapshot.js';

const { create, defineProperty, getPrototypeOf, hasOwn, setPrototypeOf } = Object;

function define(copy: object, key: PropertyKey, value: unknown, enumerable: boolean): void {
  defineProperty(copy, key, { value, enumerable, configurable: true });
}

/** A Buffer's own slice would share its memory. */
const copyOfItems = ({ items }: BinaryView): Uint8Array => Uint8Array.prototype.slice.call(items());

function copyOfBinary(view: BinaryView): unknown {
  const { value, isTypedArray } = view;
  const copy = copyOfItems(view);
  return isTypedArray ? copy : ArrayBuffer.isView(value) ? new DataView(copy.buffer) : copy.buffer;
}

const areItemsTransformed = ({ isTypedArray, items }: BinaryView, scope: Scope): boolean =>
  isTypedArray && transformFor(items()[0], scope.item().settings.transform) !== undefined;

class Copier {
  private readonly copies = new Map<Scope, Map<object, unknown>>();
  private readonly lasting = new LastingValues();

  /** The copies that are still empty. A stack of our own lets a deep value be copied without recursion. */
  private readonly unfilled: { depth: number; fill(): void }[] = [];
  private depth = 0;

  constructor(private readonly caller: string) {}

  copyAll(value: unknown, scope: Scope, level = 0): unknown {
    const copy = this.copy(value, scope, level);
    for (let next = this.unfilled.pop(); next !== undefined; next = this.unfilled.pop()) {
      if (next.depth > DEPTH_LIMIT) throw tooDeep();
      this.depth = next.depth;
      next.fill();
    }
    return copy;
  }

  /** `level` counts the instances on the way that getters made up, since they may do so for ever. */
  private copy(given: unknown, scope: Scope, level: number): unknown {
    if (scope.ignored) return undefined;
    if (!isObject(given)) return scope.conversion ? this.copyAnew(given, scope, level) : given;
    const known = this.copies.get(scope) ?? new Map<object, unknown>();
    this.copies.set(scope, known);
    return known.has(given) ? known.get(given) : this.copyAnew(given, scope, level);
  }

  private copyAnew(given: unknown, scope: Scope, level: number): unknown {
    const view = scope.viewOf(given);
    const { value } = view;
    if (!isObject(value)) return value;
    if (view.kind === 'leaf' && (view.type === 'boxed' || view.type === 'regexp')) return value;
    if (isBareDate(value)) return new Date((view as LeafView).content as number);
    if (view.kind === 'binary' && !view.isWhole && !areItemsTransformed(view, scope)) return copyOfBinary(view);
    const copy: object =
      view.family === 'Array'
        ? []
        : view.family === 'Set'
          ? new Set()
          : view.family === 'Map'
            ? new Map()
            : create(getPrototypeOf(value));
    if (isObject(given)) this.copies.get(scope)?.set(given, copy);
    this.unfilled.push({ depth: this.depth + 1, fill: () => this.fill(view, copy, scope, level) });
    return copy;
  }

  private fill(view: View, copy: object, outer: Scope, level: number): void {
    const scope = (scopeInside(view, outer) ?? outer).inside(view);
    const value = view.value as object;
    const isSelected = isSelectedByKey(view, outer);
    const frozen = isSelected ? this.keysOnly(view, copy) : this.copyParts(view, copy, scope, level);
    // `only` may name getters, which would not work on the copy.
    for (const key of view.keys === 'properties' ? selectedKeys(scope, [view]) : []) {
      // It may have come with the parts, as an Error's message does.
      const part = hasOwn(copy, key as PropertyKey) ? MISSING : readKey(view, key);
      // A method comes with the prototype, and must not pass for a key.
      if (part === MISSING || isMethod(value, key as PropertyKey, part)) continue;
      const isListed = isSelected || readOwn(value, key as PropertyKey) !== MISSING;
      define(copy, key as PropertyKey, this.copy(part, scope.key(key), level), isListed);
    }
    if (!Array.isArray(copy) && !isBareRecord(value)) this.standIn(view, copy, { ...frozen, value: copy });
    // Last, since the methods of a subclass may not work on the copy.
    if (scope.settings.strict) setPrototypeOf(copy, getPrototypeOf(value));
  }

  private keysOnly(view: View, copy: object): View {
    const { family, isWhole } = view;
    return { ...recordView(copy), family, isWhole, isSealed: isSealed(view), text: textOf(view) };
  }

  private standIn({ value }: View, copy: object, frozen: View): void {
    fixView(copy, frozen);
    if (isIterable(value) && !isIterable(copy)) define(copy, Symbol.iterator, () => [].values(), false);
  }

  /** Copies the parts, and returns the view of the copy. */
  private copyParts(view: View, copy: object, scope: Scope, level: number): View {
    switch (view.kind) {
      case 'opaque':
        throw usageError(
          `${this.caller} cannot see into an instance of ${escapeText(classOf(view.value as object).name)}, so it could miss a change. Have read return the plain data that should change.`,
        );
      case 'leaf': {
        // Custom testers may want a decimal's digits.
        if (view.type === 'decimal') this.copyFields(view.value as object, copy, scope.with(EXACT), level);
        if (view.type !== 'node') return view;
        return nodeSnapshot(view);
      }
      case 'binary': {
        const items = areItemsTransformed(view, scope)
          ? this.copyItems(view.items(), [], scope.item(), level)
          : copyOfItems(view);
        return { ...view, items: () => items };
      }
      case 'list':
      case 'set': {
        const items = this.copyItems(view.items(), Array.isArray(copy) ? copy : [], scope.item(), level);
        if (copy instanceof Set) for (const item of items) copy.add(item);
        if (view.kind === 'set') return { ...view, items: () => items };
        const fields = view.isArray && !scope.settings.strict ? undefined : view.fields?.();
        if (fields !== undefined) this.copyFields(fields, copy, scope, level);
        return { ...view, items: () => items, fields: fields && (() => copy) };
      }
      case 'map': {
        const entries = new Map();
        for (const [key, part] of view.entries())
          entries.set(this.copy(key, scope.with(AS_KEY), level), this.copy(part, scope.key(key), level));
        if (copy instanceof Map) for (const [key, part] of entries) copy.set(key, part);
        return { ...view, entries: () => entries };
      }
      case 'record':
        this.fillRecord(view, copy, scope, level);
        return { ...view, isMadeOfGetters: false, fields: () => copy };
    }
  }

  private fillRecord(view: RecordView, copy: object, scope: Scope, level: number): void {
    const inner = this.lasting.levelInside(view, level);
    if (inner !== undefined) this.copyFields(view.fields(), copy, scope, inner);
    if (view.family === OBJECT && scope.run.runner.testers.length > 0)
      this.copyGetters(view.value as Fields, copy, scope, level);
  }

  /** A custom tester may read private state through them. */
  private copyGetters(value: Fields, copy: object, scope: Scope, level: number): void {
    for (const key of level < GETTER_LEVELS ? classOf(value).getters : []) {
      try {
        if (!hasOwn(copy, key))
          define(copy, key, new Copier(this.caller).copyAll(value[key], scope.key(key), level + 1), false);
      } catch {
        // Nobody asked for this getter.
      }
    }
  }

  private copyItems(items: List, copies: unknown[], scope: Scope, level: number): unknown[] {
    for (let at = 0; at < items.length; at++) copies.push(this.copy(items[at], scope, level));
    return copies;
  }

  private copyFields(fields: object, copy: object, scope: Scope, level: number): void {
    for (const key of ownKeys(fields)) {
      if (!scope.key(key).ignored) define(copy, key, this.copy((fields as Fields)[key], scope.key(key), level), true);
    }
  }
}

/** The copy holds converted values, and nothing that the scope ignores. Two are equal when the two values were. */
export function deepCopy(caller: string, value: unknown, scope: Scope): unknown {
  return new Copier(caller).copyAll(value, scope);
}
