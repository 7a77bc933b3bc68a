import { checkNoMore } from '../checks/arguments.js';
import { faultOfSelection } from '../checks/paths.js';
import { fromCallOf, isAutoMock, isPromise, usageError, withinStack } from '../core/index.js';
import { DraftBuilder } from './build-draft.js';
import { compileStableOptions, type StableOptions } from './options.js';
import { compareDrafts, sortAll } from './order.js';
import { rankIds } from './rank-ids.js';
import { CopyWriter } from './write-copy.js';

/**
 * A copy for the runner's own `toMatchSnapshot`, `toMatchInlineSnapshot` or `toEqual`, from which order and generated
 * values are gone. It hides nothing unless asked, and ids still show what refers to what.
 *
 * @example
 * const ids = { user: ['users.id', 'orders.userId'] };
 * const copy = stable({ users, orders }, { ignoreOrder: true, mask: /At$/, ids, nameBy: { user: 'name' } });
 * expect(copy).toMatchSnapshot();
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
  const { scope, onlyPaths, textRules } = compileStableOptions(options);
  if (isPromise(value) && !isAutoMock(value))
    throw usageError('stable: the value is a promise. Write stable(await value).');
  for (const path of onlyPaths) {
    const fault = faultOfSelection(value, path, scope, 'object there');
    if (fault !== undefined) throw usageError(`stable: ${fault}`);
  }
  const { draft, numberedIds } = new DraftBuilder(textRules).build(value, scope);
  if (numberedIds.length > 0) rankIds(draft, numberedIds, scope.settings.strict);
  sortAll(draft, compareDrafts);
  return new CopyWriter().write(draft);
}
