import { usageError } from '../errors.js';
import { classOf } from './classes.js';
import { escapeText } from './escape.js';
import { asMap, faceOf, fieldsOfError, GETTER_LEVELS, pick } from './fields.js';
import { contentsOfBinary, contentsOfImmutable, itemsOf } from './items.js';
import { toJson } from './json.js';
import { type Fields, isObject, type Kind, kindOf, ownKeys } from './kind.js';

/** A deep copy that later changes to the value do not reach. Two snapshots are equal when the two values were. */
export function snapshot(caller: string, root: unknown): unknown {
  const copies = new Map<object, unknown>();

  function copy(value: unknown, level: number): unknown {
    if (!isObject(value)) return value;
    if (copies.has(value)) return copies.get(value);
    const kind = kindOf(value);
    const keep = <T>(shell: T): T => {
      copies.set(value, shell);
      return shell;
    };
    switch (kind) {
      case 'boxed':
      case 'regexp':
        return value;
      case 'date':
        return new Date((value as Date).getTime());
      case 'node':
        return (value as { cloneNode(deep: boolean): unknown }).cloneNode(true);
      case 'array': {
        const array = keep<unknown[]>([]);
        for (const item of value as unknown[]) array.push(copy(item, level));
        return array;
      }
      case 'set': {
        const set = keep(new Set<unknown>());
        for (const item of value as Set<unknown>) set.add(copy(item, level));
        return set;
      }
      case 'map': {
        const map = keep(new Map<unknown, unknown>());
        for (const [key, item] of value as Map<unknown, unknown>) map.set(copy(key, level), copy(item, level));
        return map;
      }
    }
    // A record keeps its class, for custom testers. Other instances cannot be rebuilt, and become what they show.
    const record = keep(Object.create(kind === 'record' ? Object.getPrototypeOf(value) : null) as object);
    const fields = kind === 'record' ? (value as Fields) : showings(caller, value, kind, level);
    const innerLevel = kind === 'keyless' && toJson(value) === value ? level + 1 : level;
    for (const key of ownKeys(fields))
      Object.defineProperty(record, key, { value: copy(fields[key], innerLevel), enumerable: true });
    return record;
  }

  return copy(root, 0);
}

function showings(caller: string, value: object, kind: Kind, level: number): Fields {
  const { identity, name, builtIns } = classOf(value);
  const holding = (contents: unknown): Fields => ({ '(class)': identity, '(contents)': contents });
  switch (kind) {
    case 'error':
      return fieldsOfError(value);
    case 'binary':
      return { '(class)': builtIns[0], '(contents)': Array.from(contentsOfBinary(value)) };
    case 'params':
      return holding(asMap(value, kind));
    case 'instant':
      return holding(toJson(value));
    case 'iterable':
      return { ...value, ...holding(itemsOf(value as Iterable<unknown>)) };
    case 'immutable': {
      const { contents, isOrdered } = contentsOfImmutable(value);
      return holding(isOrdered ? Array.from(contents as Iterable<unknown>) : contents);
    }
  }
  const face = kind === 'keyless' ? faceOf(value) : undefined;
  if (face === undefined) {
    throw usageError(
      `${caller} cannot see into an instance of ${escapeText(name)}, so it could miss a change. Have read return the plain data that should change.`,
    );
  }
  if ('json' in face) return holding(face.json);
  return { '(class)': identity, ...pick(value, level < GETTER_LEVELS ? face.getters : []) };
}
