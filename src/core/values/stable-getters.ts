import { classOf } from './classes.js';
import { type Fields, isObject, ownKeys } from './guards.js';
import { GETTER_LEVELS, type View } from './view.js';

const { getOwnPropertyDescriptor } = Object;
const { isView } = ArrayBuffer;

/**
 * For a walk that must miss nothing. A getter may make up a new instance each time, and so for ever, or lead along
 * a chain that is really there. Asking twice tells which, and only those that are made up count toward GETTER_LEVELS.
 */
export class LastingValues {
  private readonly lasting = new Set<unknown>();

  /** How many made-up instances enclose the parts of a value, or undefined if that is too many to go on. */
  levelInside(view: View, level: number): number | undefined {
    if (view.kind !== 'record' || !view.isMadeOfGetters) return level;
    const inner = this.lasting.has(view.value) ? level : level + 1;
    if (inner > GETTER_LEVELS) return undefined;
    for (const key of ownKeys(view.fields())) this.note((view.value as Fields)[key]);
    return inner;
  }

  /** A getter may give new containers each time, with the same things in them. Only what is stored is followed. */
  private note(part: unknown): void {
    const pending = [part];
    while (pending.length > 0) {
      const value = pending.pop();
      if (!isObject(value) || isView(value) || this.lasting.has(value)) continue;
      this.lasting.add(value);
      for (const key of ownKeys(value)) pending.push(getOwnPropertyDescriptor(value, key)?.value);
      if (!classOf(value).builtIns.some((name) => name === 'Map' || name === 'Set')) continue;
      for (const item of (value as Set<unknown>).values()) pending.push(item);
    }
  }
}
