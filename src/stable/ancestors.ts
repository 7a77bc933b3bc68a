// Keeps track of the objects that enclose the place being read. This cuts cycles, and holds the limits on depth and size.
import { DEPTH_LIMIT, isObject, limitError, tooDeep } from '../core/index.js';
import { type Ancestor, pathOfBackReference } from './back-reference.js';

/** A shared object counts each time, so a small value can have a copy that no heap holds. */
const VALUE_LIMIT = 2_000_000;

export class Ancestors {
  private readonly stack: Ancestor[] = [];
  /** Every object that was entered, and whether it is on the stack now. */
  private readonly entered = new Map<unknown, boolean>();
  /** The same for the objects that `transform` or `json` replaced. */
  private readonly replaced = new Map<unknown, boolean>();
  /** The values in the copy so far. The root is the first. */
  private valueCount = 1;
  /** How many of them were copied once more, by the key that led back to them. */
  private readonly repeatsByKey = new Map<string, number>();

  /**
   * Returns false for an object that encloses this place already. `raw` is the object before `transform` and `json`.
   * `key` is missing for an item of a list and for an entry of a Map.
   */
  enter(raw: unknown, value: unknown, key: string | symbol | undefined): boolean {
    const isReplaced = raw !== value && isObject(raw);
    const valueState = this.entered.get(value);
    const rawState = isReplaced ? this.replaced.get(raw) : undefined;
    if (valueState || rawState) return false;
    const parent = this.stack.at(-1);
    const nearestKey = typeof key === 'string' ? key : parent?.key;
    const isRepeat = valueState === false || rawState === false;
    const repeatedThrough = parent?.repeatedThrough ?? (isRepeat ? nearestKey : undefined);
    if (this.stack.push({ value, key: nearestKey, repeatedThrough }) > DEPTH_LIMIT) throw tooDeep();
    this.entered.set(value, true);
    if (isReplaced) this.replaced.set(raw, true);
    return true;
  }

  leave(raw: unknown, value: unknown): void {
    this.stack.pop();
    this.entered.set(value, false);
    if (raw !== value && isObject(raw)) this.replaced.set(raw, false);
  }

  /** Counts the parts of a value before they are read, so that no room is made for too many. */
  count(values: number): void {
    const key = this.stack.at(-1)?.repeatedThrough;
    if (key !== undefined) this.repeatsByKey.set(key, (this.repeatsByKey.get(key) ?? 0) + values);
    this.valueCount += values;
    if (this.valueCount <= VALUE_LIMIT) return;
    const path = pathOfBackReference(this.stack, this.repeatsByKey, this.valueCount);
    throw limitError(
      'stable: the copy would hold more than the limit of 2,000,000 values. An object that is shared counts each time' +
        (path === undefined
          ? '. Copy a part of the value, or leave some out with except or mask.'
          : `, and the same objects keep coming back through one key. Leave it out with except: ${path}.`),
    );
  }
}
