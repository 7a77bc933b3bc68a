import { faultOfSelection } from '../checks/paths.js';
import { fromCallOf, usageError, withinStack } from '../core/errors/errors.js';
import { checkNoMore } from '../core/options/arguments.js';
import { isAutoMock, isPromise } from '../core/values/guards.js';
import { compileStableOptions, type StableOptions } from './options.js';
import { compareDrafts, compareLooks, sortAll } from './order.js';
import { rankIds } from './rank-ids.js';
import { Reader } from './read.js';
import { Writer } from './write.js';

/**
 * A copy for the runner's own `toMatchSnapshot`, `toMatchInlineSnapshot` or `toEqual`, from which order and generated
 * values are gone. It hides nothing unless asked, and ids still show what refers to what.
 *
 * @example
 * const ids = { user: ['users.id', 'orders.userId'] };
 * expect(stable({ users, orders }, { ignoreOrder: true, mask: /At$/, ids })).toMatchSnapshot();
 */
export function stable(value: unknown, options?: StableOptions): unknown;
export function stable(value: unknown, options?: StableOptions, ...surplus: unknown[]): unknown {
  try {
    checkNoMore('stable', surplus, 'value, options');
    return withinStack(() => copyOf(value, options));
  } catch (error) {
    throw fromCallOf(stable, error);
  }
}

function copyOf(value: unknown, options: StableOptions | undefined): unknown {
  const { scope, marks, selecting } = compileStableOptions(options);
  if (isPromise(value) && !isAutoMock(value))
    throw usageError('stable: the value is a promise. Write stable(await value).');
  for (const path of selecting) {
    const fault = faultOfSelection(value, path, scope, 'object there');
    if (fault !== undefined) throw usageError(`stable: ${fault}`);
  }
  const reader = new Reader();
  const draft = reader.read(value, scope, marks);
  if (reader.ids.repeated.length > 0) {
    sortAll(draft, compareLooks);
    rankIds(draft, reader.ids.repeated);
  }
  sortAll(draft, compareDrafts);
  return new Writer().write(draft);
}
