import { isObject } from './guards.js';
import { hasToJson, toJson } from './json.js';
import type { View } from './view.js';
import { isBareDate, isBareRecord, viewOf } from './view-of.js';

const { isArray } = Array;

/** Past this many objects a cache starts afresh, so that a million instances do not cost a million views. */
const MAX_CACHED_OBJECTS = 200_000;

class ObjectCache<T> {
  private known: Map<object, T> | undefined;

  constructor(private readonly read: (value: object) => T) {}

  of(value: object): T {
    const found = this.known?.get(value);
    if (found !== undefined) return found;
    const result = this.read(value);
    if (this.known === undefined || this.known.size === MAX_CACHED_OBJECTS) this.known = new Map();
    this.known.set(value, result);
    return result;
  }
}

/** Looking at an instance runs its methods, so one comparison does that once, however many rows share it. */
export class ViewCache {
  private readonly views = new ObjectCache(viewOf);
  private readonly jsons = new ObjectCache(toJson);

  of(value: unknown): View {
    const isCheap = !isObject(value) || isArray(value) || isBareDate(value) || isBareRecord(value);
    return isCheap ? viewOf(value) : this.views.of(value);
  }

  /** The result of a value's toJSON, or else the value. */
  jsonOf(value: unknown): unknown {
    if (!hasToJson(value)) return typeof value === 'bigint' ? toJson(value) : value;
    return isBareDate(value) ? toJson(value) : this.jsons.of(value);
  }
}
