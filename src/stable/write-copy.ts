import { brief, usageError } from '../core/index.js';
import { withClassName } from './class-names.js';
import { type Container, type Draft, type Id, isContainer, isPrimitive, listOfLength, UNRANKED } from './draft.js';
import { compareDrafts, compareKeys } from './order.js';

const { defineProperty, is } = Object;

type Key = string | symbol;

/** Turns a sorted draft into the copy. Ids get their numbers as they first appear in it. */
export class CopyWriter {
  private readonly lastNumbers = new Map<string, number>();

  write(draft: Draft): unknown {
    if (isPrimitive(draft)) return draft;
    if (!isContainer(draft)) return draft.kind === 'id' ? this.placeholderOf(draft) : draft.value;
    const { parts, className } = draft;
    const values = listOfLength<unknown>(parts.length);
    for (let at = 0; at < parts.length; at++) values[at] = this.write(parts[at]);
    const copy = assemble(draft, values);
    return className === undefined ? copy : withClassName(copy as object, className);
  }

  private placeholderOf(id: Id): string {
    id.placeholder ??= `<${id.label}${this.suffixOf(id)}>`;
    return id.placeholder;
  }

  private suffixOf({ label, name, rank }: Id): string {
    if (name !== undefined) return `:${name}`;
    if (rank === UNRANKED) return '';
    const number = (this.lastNumbers.get(label) ?? 0) + 1;
    this.lastNumbers.set(label, number);
    return `#${number}`;
  }
}

/** Whether two neighbours are equal. A Set or a Map would lose one of two primitives, and `toEqual` miscounts objects. */
function hasDuplicates(sorted: readonly Draft[]): boolean {
  return sorted.some((draft, at) => at > 0 && compareDrafts(sorted[at - 1], draft) === 0);
}

/** `values` are the copies of the container's parts. */
function assemble({ kind, parts, keys = [], hasHiddenKeys }: Container, values: unknown[]): unknown {
  switch (kind) {
    case 'text':
      return values.join('');
    case 'array':
      return values;
    case 'set': {
      const set = new Set(values);
      // A Set would also turn -0 into 0.
      return set.size < values.length || hasDuplicates(parts) || values.some((value) => is(value, -0)) ? values : set;
    }
    case 'map': {
      const entries = values as [unknown, unknown][];
      if (hasHiddenKeys) checkKeysDiffer(entries);
      return hasDuplicates(parts.map((entry) => (entry as Container).parts[0])) ? entries : new Map(entries);
    }
    case 'object':
      return objectOf(keys, values);
    case 'dictionary': {
      const entries = (values as [Key, unknown][]).sort(([a], [b]) => compareKeys(a, b));
      checkKeysDiffer(entries);
      return objectOf(
        entries.map(([key]) => key),
        entries.map(([, value]) => value),
      );
    }
  }
}

function checkKeysDiffer(entries: readonly [unknown, unknown][]): void {
  const keys = new Set<string>();
  for (const [key] of entries) {
    if (typeof key !== 'string') continue;
    if (keys.has(key)) {
      throw usageError(
        `stable: inText makes two keys into ${brief(key)}, so one would be lost. ` +
          'Move that inText from mask to ids, which keeps keys apart, or make it match less.',
      );
    }
    keys.add(key);
  }
}

function objectOf(keys: readonly Key[], values: readonly unknown[]): object {
  const object: Record<Key, unknown> = {};
  keys.forEach((key, at) => {
    // Assigning to `__proto__` would set the prototype.
    if (key in object)
      defineProperty(object, key, { value: values[at], enumerable: true, writable: true, configurable: true });
    else object[key] = values[at];
  });
  return object;
}
