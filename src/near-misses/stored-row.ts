// The slip of a stored row against its public form: `{ id: 3, name: 'Cy', hash: 'x' }` where no item has a hash.
import { isAbsent, keysOf, readKey } from '../core/index.js';
import { provided } from './rules.js';

const ID_KEYS: unknown[] = ['id', '_id', 'uuid'];

/** Whether these keys say which row it is, and something more. `{ id: 1, banned: true }` only says what one row is not. */
export const isWholeRow = (keys: readonly unknown[]): boolean =>
  keys.length >= 2 && keys.some((key) => ID_KEYS.includes(key));

/** Matches as `row` does, but only a whole row that has no keys other than the listed ones. */
export function asPublicForm(row: unknown, listed: readonly unknown[]): unknown {
  return provided((received, scope) => {
    const view = scope.viewOf(received);
    const keys = keysOf(view).filter((key) => scope.key(key).ignored || !isAbsent(readKey(view, key), scope.key(key)));
    return isWholeRow(keys) && keys.every((key) => listed.includes(key) || scope.key(key).ignored);
  }, row);
}

export const describeUnknownKey = (key: string): string =>
  `No item has the key ${key}, so a row that lists it can never be found. Forbid the row by its id alone, or leave that key out.`;
