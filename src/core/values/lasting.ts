import { type Fields, isObject, ownKeys } from './guards.js';
import { GETTER_LEVELS, type View } from './view.js';
import { isBareRecord, viewOf } from './view-of.js';

const { isArray } = Array;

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

  /** A getter may give a new container each time, with the same things in it. */
  private note(part: unknown): void {
    if (!isObject(part)) return;
    this.lasting.add(part);
    const isCollection = ['Map', 'Set'].includes(viewOf(part).family as string);
    const inside =
      isArray(part) || isBareRecord(part) ? Object.values(part) : isCollection ? (part as Set<unknown>).values() : [];
    for (const item of inside) this.lasting.add(item);
  }
}
