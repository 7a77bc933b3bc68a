import { type Container, type Draft, type Id, isContainer, isPrimitive, listOfLength } from './draft.js';
import { compareDrafts } from './order.js';

const { defineProperty } = Object;

/** Whether two neighbours are equal. A Set or Map would lose one if they are primitives, and toEqual miscounts objects. */
function hasEquals(sorted: readonly Draft[]): boolean {
  return sorted.some((draft, at) => at > 0 && compareDrafts(sorted[at - 1], draft) === 0);
}

/** Turns a sorted draft into the copy. Ids get their numbers as they first appear in it. */
export class Writer {
  private readonly counts = new Map<string, number>();

  write(draft: Draft): unknown {
    if (isPrimitive(draft)) return draft;
    if (!isContainer(draft)) return draft.kind === 'id' ? this.placeholderOf(draft) : draft.value;
    const { parts } = draft;
    const values = listOfLength<unknown>(parts.length);
    for (let at = 0; at < parts.length; at++) values[at] = this.write(parts[at]);
    return assemble(draft, values);
  }

  private placeholderOf(id: Id): string {
    if (id.placeholder !== undefined) return id.placeholder;
    if (id.uses === 1) return `<${id.label}>`;
    const number = (this.counts.get(id.label) ?? 0) + 1;
    this.counts.set(id.label, number);
    id.placeholder = `<${id.label}#${number}>`;
    return id.placeholder;
  }
}

function assemble({ kind, parts, keys = [] }: Container, values: unknown[]): unknown {
  switch (kind) {
    case 'array':
      return values;
    case 'set': {
      const set = new Set(values);
      // A Set would also turn -0 into 0.
      return set.size < values.length || hasEquals(parts) || values.some((value) => Object.is(value, -0))
        ? values
        : set;
    }
    case 'map':
      return hasEquals(parts.map((entry) => (entry as Container).parts[0]))
        ? values
        : new Map(values as [unknown, unknown][]);
    case 'object': {
      const object: Record<PropertyKey, unknown> = {};
      keys.forEach((key, at) => {
        if (key in object)
          defineProperty(object, key, { value: values[at], enumerable: true, writable: true, configurable: true });
        else object[key] = values[at];
      });
      return object;
    }
  }
}
