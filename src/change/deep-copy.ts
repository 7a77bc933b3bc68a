// A deep copy that later changes to a value do not reach, for comparing the value with its former self.
// Most instances cannot be rebuilt, so their copy is a stand-in: an object of the same class with a fixed view.

import {
  AS_KEY,
  type BinaryView,
  classOf,
  DEPTH_LIMIT,
  EXACT,
  escapeText,
  type Fields,
  fieldKeysOf,
  fixView,
  GETTER_LEVELS,
  isBareDate,
  isBareRecord,
  isIterable,
  isMethod,
  isObject,
  isSealed,
  isSelectedByKey,
  JSON_KEY,
  type LeafView,
  type List,
  type ListView,
  MISSING,
  OBJECT,
  ownKeys,
  pick,
  privateFieldsOf,
  publicFieldsOf,
  type RecordView,
  readKey,
  readOwn,
  recordView,
  type Scope,
  scopeInside,
  scopeOfField,
  selectedKeys,
  textOf,
  tooDeep,
  transformFor,
  usageError,
  type View,
} from '../core/index.js';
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
  /** The copies that are still empty. A stack of our own lets a deep value be copied without recursion. */
  private readonly unfilled: { depth: number; fill(): void }[] = [];
  private depth = 0;

  /** `getterLevel` counts the getters on the way here that were called only for the sake of custom testers. */
  constructor(
    private readonly caller: string,
    private readonly getterLevel = 0,
  ) {}

  copyAll(value: unknown, scope: Scope): unknown {
    const copy = this.copy(value, scope);
    for (let next = this.unfilled.pop(); next !== undefined; next = this.unfilled.pop()) {
      if (next.depth > DEPTH_LIMIT) throw tooDeep();
      this.depth = next.depth;
      next.fill();
    }
    return copy;
  }

  private copy(given: unknown, scope: Scope): unknown {
    if (scope.ignored) return undefined;
    if (!isObject(given)) return scope.conversion ? this.copyAnew(given, scope) : given;
    const known = this.copies.get(scope) ?? new Map<object, unknown>();
    this.copies.set(scope, known);
    return known.has(given) ? known.get(given) : this.copyAnew(given, scope);
  }

  private copyAnew(given: unknown, scope: Scope): unknown {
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
    this.unfilled.push({ depth: this.depth + 1, fill: () => this.fill(view, copy, scope) });
    return copy;
  }

  private fill(view: View, copy: object, outer: Scope): void {
    const scope = (scopeInside(view, outer) ?? outer).forKeysOf(view);
    const value = view.value as object;
    const isSelected = isSelectedByKey(view, outer);
    const fixed = isSelected ? this.keysOnly(view, copy) : this.copyParts(view, copy, scope);
    // `only` may name getters, which would not work on the copy.
    for (const key of view.keys === 'properties' ? selectedKeys(scope, [view]) : []) {
      // The key may be copied already, as an Error's message is.
      const part = hasOwn(copy, key as PropertyKey) ? MISSING : readKey(view, key);
      // A method comes with the prototype, and must not pass for a key.
      if (part === MISSING || isMethod(value, key as PropertyKey, part)) continue;
      const isListed = isSelected || readOwn(value, key as PropertyKey) !== MISSING;
      define(copy, key as PropertyKey, this.copy(part, scope.key(key)), isListed);
    }
    if (!Array.isArray(copy) && !isBareRecord(value))
      this.standIn(view, copy, { ...fixed, ...this.copyPrivateState(view, copy, scope), value: copy });
    // This comes last, since the methods of a subclass may not work on the copy.
    if (scope.settings.strict) setPrototypeOf(copy, getPrototypeOf(value));
  }

  private keysOnly(view: View, copy: object): View {
    const { family, isWhole } = view;
    return { ...recordView(copy), family, isWhole, isSealed: isSealed(view), text: textOf(view) };
  }

  private standIn({ value }: View, copy: object, fixed: View): void {
    fixView(copy, fixed);
    if (isIterable(value) && !isIterable(copy)) define(copy, Symbol.iterator, () => [].values(), false);
  }

  /** Copies the parts, and returns the view of the copy. */
  private copyParts(view: View, copy: object, scope: Scope): View {
    switch (view.kind) {
      case 'opaque':
        throw usageError(
          `${this.caller} cannot see into an instance of ${escapeText(classOf(view.value as object).name)}, so it could miss a change. Have read return the plain data that should change.`,
        );
      case 'leaf': {
        // Custom testers may want a decimal's digits.
        if (view.type === 'decimal') this.copyFields(recordView(view.value as object), copy, scope.with(EXACT));
        if (view.type !== 'node') return view;
        return nodeSnapshot(view);
      }
      case 'binary': {
        const items = areItemsTransformed(view, scope)
          ? this.copyItems(view.items(), [], scope.item())
          : copyOfItems(view);
        return { ...view, items: () => items };
      }
      case 'list':
      case 'set': {
        const items = this.copyItems(view.items(), Array.isArray(copy) ? copy : [], scope.item());
        if (copy instanceof Set) for (const item of items) copy.add(item);
        if (view.kind === 'set') return { ...view, items: () => items };
        this.copyFields(view, copy, scope);
        return { ...view, items: () => items, fields: view.fields && (() => copy) };
      }
      case 'map': {
        const entries = new Map();
        for (const [key, part] of view.entries())
          entries.set(this.copy(key, scope.with(AS_KEY)), this.copy(part, scope.key(key)));
        if (copy instanceof Map) for (const [key, part] of entries) copy.set(key, part);
        return { ...view, entries: () => entries };
      }
      case 'record':
        this.copyFields(view, copy, scope);
        if (view.family === OBJECT && scope.run.runner.testers.length > 0)
          this.copyGetters(view.value as Fields, copy, scope);
        return { ...view, isMadeOfGetters: false, fields: () => copy };
    }
  }

  /** The parts of the copy's view that keep an instance's private state apart from its keys. */
  private copyPrivateState(view: View, copy: object, scope: Scope): Pick<RecordView, 'publicFields' | 'privateFields'> {
    const original = privateFieldsOf(view);
    if (original === undefined) return {};
    const privateFields = pick(original, []);
    this.copyKeys(original, ownKeys(original), privateFields, scope);
    const publicFields = pick(
      copy,
      ownKeys(publicFieldsOf(view) as object).filter((key) => hasOwn(copy, key)),
    );
    return { publicFields: () => publicFields, privateFields: () => privateFields };
  }

  /** A custom tester may read any getter, and the class's own would not work on the copy. */
  private copyGetters(value: Fields, copy: object, scope: Scope): void {
    for (const key of this.getterLevel < GETTER_LEVELS ? classOf(value).getters : []) {
      try {
        if (!hasOwn(copy, key))
          define(copy, key, new Copier(this.caller, this.getterLevel + 1).copyAll(value[key], scope.key(key)), false);
      } catch {
        // The comparison itself does not need this getter, so its error must not come out.
      }
    }
  }

  private copyItems(items: List, copies: unknown[], scope: Scope): unknown[] {
    for (let at = 0; at < items.length; at++) copies.push(this.copy(items[at], scope));
    return copies;
  }

  private copyFields(view: ListView | RecordView, copy: object, scope: Scope): void {
    this.copyKeys(view.fields?.() as Fields, fieldKeysOf(view, scope), copy, scope);
  }

  private copyKeys(fields: Fields, keys: PropertyKey[], copy: object, scope: Scope): void {
    for (const key of keys) {
      if (key !== JSON_KEY && scope.key(key).ignored) continue;
      const value = fields[key];
      define(copy, key, this.copy(value, scopeOfField(fields, key, value, scope)), true);
    }
  }
}

/** The copy holds converted values, and nothing that the scope ignores. Two are equal when the two values were. */
export function deepCopy(caller: string, value: unknown, scope: Scope): unknown {
  return new Copier(caller).copyAll(value, scope);
}
