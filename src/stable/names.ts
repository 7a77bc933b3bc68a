// Reads the name that `nameBy` gives to the id of a row.

import { didYouMean } from '../checks/did-you-mean.js';
import {
  brief,
  keysOf,
  MISSING,
  readEntry,
  readKey,
  readOwn,
  type Scope,
  usageError,
  type View,
} from '../core/index.js';
import type { Name } from './draft.js';
import type { NameBy } from './options.js';

/** An object or a Map, with the scope for its keys. */
export interface Row {
  readonly view: View;
  readonly scope: Scope;
}

const isName = (value: unknown): value is Name =>
  typeof value === 'string' || typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));

/** What the copy would show at a key. Failing that, it is what a getter gives. */
function valueAt({ view, scope }: Row, key: string): unknown {
  const shown = view.kind === 'record' ? readOwn(view.fields(), key) : readEntry(view, key);
  const value = shown === MISSING ? readKey(view, key) : shown;
  return value === MISSING ? value : scope.key(key).convert(value);
}

export function nameOf(row: Row, label: string, nameBy: NameBy): Name {
  const name = typeof nameBy === 'function' ? nameBy(row.view.value) : valueAt(row, nameBy);
  // The two zeros print alike, so they must also sort alike.
  if (isName(name)) return name === 0 ? 0 : name;
  const start = `stable: nameBy finds no name for a row of ${brief(label)}`;
  if (typeof nameBy === 'function')
    throw usageError(`${start}: its function returned ${brief(name)}. Return a string, a number or a bigint.`);
  if (name === MISSING) {
    const keys = keysOf(row.view).filter((key) => typeof key === 'string');
    const advice = didYouMean(nameBy, keys) || ' Name a key that every row at the first path of the label has.';
    throw usageError(`${start}: the row has no key ${brief(nameBy)}.${advice}`);
  }
  throw usageError(
    `${start}: its key ${brief(nameBy)} holds ${brief(name)}. Give a function of the row that returns a string, a number or a bigint.`,
  );
}
