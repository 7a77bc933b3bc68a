import { brief, MISSING, resultOf, textOf, usageError, type View } from '../core/index.js';
import { type Id, type Name, UNRANKED } from './draft.js';

/** The primitive that stands for the id in a view. Two ids under one label are the same if these are. */
export function idValueOf(view: View, label: string): unknown {
  if (view.kind === 'leaf' && (view.type === 'primitive' || view.type === 'scalar')) return view.content;
  const json = view.isWhole && textOf(view) === undefined ? resultOf(view.value as object, 'toJSON') : MISSING;
  if (typeof json === 'number' || typeof json === 'bigint') return json;
  // An id class with a private field shows nothing but its toString.
  const text = textOf(view) ?? (view.isWhole ? resultOf(view.value as object, 'toString') : MISSING);
  if (typeof text === 'string') return text;
  throw usageError(
    `stable: a path of ${brief(label)} in ids leads to ${brief(view.value)}, which can be no id. An id is a primitive, ` +
      'or an instance with a text. End the path at its key, turn it into a string with transform, or use mask.',
  );
}

interface IdsOfLabel {
  readonly byValue: Map<unknown, Id>;
  /** The names that are taken, as they are printed. */
  readonly names: Set<string>;
}

/** The ids that have been met so far. */
export class Ids {
  private readonly byLabel = new Map<string, IdsOfLabel>();
  /** The ids that occur again, or in a key. */
  private readonly ambiguous = new Set<Id>();

  /** Records one occurrence of an id. */
  add(label: string, value: unknown, isInKey: boolean): Id {
    const { byValue } = this.idsOf(label);
    let id = byValue.get(value);
    const isRepeat = id !== undefined;
    if (id === undefined) {
      id = { kind: 'id', label, name: undefined, rank: UNRANKED, placeholder: undefined };
      byValue.set(value, id);
    }
    if (isRepeat || isInKey) this.ambiguous.add(id);
    return id;
  }

  setName(id: Id, name: Name): void {
    if (id.name === name) return;
    const { names } = this.idsOf(id.label);
    if (id.name !== undefined) {
      throw usageError(
        `stable: nameBy gives one id of ${brief(id.label)} two names, ${brief(id.name)} and ${brief(name)}. ` +
          'The first path of the label in ids must lead to the rows that own the ids, and not to those that refer to them.',
      );
    }
    if (names.has(`${name}`)) {
      throw usageError(
        `stable: nameBy gives two ids of ${brief(id.label)} the name ${brief(name)}. ` +
          'Name them by a key that is unique, or by a function that joins several keys.',
      );
    }
    names.add(`${name}`);
    id.name = name;
  }

  /** The ids that need a number. Ask only when the whole value has been read, since a name may come last. */
  numbered(): Id[] {
    return [...this.ambiguous].filter(({ name }) => name === undefined);
  }

  private idsOf(label: string): IdsOfLabel {
    let ids = this.byLabel.get(label);
    if (ids === undefined) {
      ids = { byValue: new Map(), names: new Set() };
      this.byLabel.set(label, ids);
    }
    return ids;
  }
}
