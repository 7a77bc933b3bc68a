import { type Difference, isWrongValue, unfold } from '../differences/difference.js';
import { groupBy } from '../group-by.js';
import { type CommonChange, findCommonChanges, MIN_ALIKE } from './common-changes.js';
import { findRenamed, type MissingKey } from './missing-key.js';

/** What differences at unlike paths have in common, such as the values of one object, or of objects kept by id. */
export interface Scattered {
  readonly kind: 'scattered';
  readonly wrongValues: number;
  readonly changes: CommonChange[];
  /** The keys that several objects have under another name. */
  readonly renamed: { readonly expectedKey: unknown; readonly receivedKey: unknown; readonly objects: number }[];
}

export function findScattered(differences: Difference[]): Scattered {
  const all = unfold(differences) ?? [];
  const values = all.filter(isWrongValue);
  const missing = all.filter((each): each is MissingKey => each.kind === 'missingKey' && !!each.place.parent);
  const renamed = [...groupBy(missing, ({ place }) => place.key)].flatMap(([expectedKey, group]) => {
    const found = group.length >= MIN_ALIKE ? findRenamed(group) : undefined;
    return found ? { expectedKey, receivedKey: found.key, objects: group.length } : [];
  });
  return { kind: 'scattered', wrongValues: values.length, changes: findCommonChanges(values).changes, renamed };
}
