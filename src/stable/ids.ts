import { usageError } from '../core/errors/errors.js';
import { brief } from '../core/options/arguments.js';
import { resultOf } from '../core/values/families/value-objects.js';
import { MISSING } from '../core/values/keys.js';
import { textOf, type View } from '../core/values/view.js';
import { type Id, UNRANKED } from './draft.js';

/** The primitive by which an id is known, or MISSING. */
function identityOf(view: View): unknown {
  if (view.kind === 'leaf' && (view.type === 'primitive' || view.type === 'scalar')) return view.content;
  // An id class with a private field shows nothing but its toString.
  const text = textOf(view) ?? (view.isWhole ? resultOf(view.value as object, 'toString') : undefined);
  return typeof text === 'string' ? text : MISSING;
}

/** The ids met so far, by label. */
export class Ids {
  /** Those that occur more than once. */
  readonly repeated: Id[] = [];
  private readonly byLabel = new Map<string, Map<unknown, Id>>();

  /** Counts one occurrence. */
  add(label: string, view: View): Id {
    const identity = identityOf(view);
    if (identity === MISSING) {
      throw usageError(
        `stable: a path of ${brief(label)} in ids leads to ${brief(view.value)}, which can be no id. An id is a primitive, ` +
          'or an instance with a text. End the path at its key, turn it into a string with transform, or use mask.',
      );
    }
    const ids = this.byLabel.get(label) ?? new Map<unknown, Id>();
    if (ids.size === 0) this.byLabel.set(label, ids);
    const id = ids.get(identity) ?? { kind: 'id', label, uses: 0, rank: UNRANKED, placeholder: undefined };
    if (++id.uses === 1) ids.set(identity, id);
    if (id.uses === 2) this.repeated.push(id);
    return id;
  }
}
