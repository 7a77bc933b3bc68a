// Under `strict`, the copy of an instance keeps the name of its class.
import { classOf } from '../core/index.js';

const { defineProperties, getPrototypeOf, setPrototypeOf } = Object;

/** The name of a value's class, unless that is a built-in or has no name. */
export function userClassName(value: object): string | undefined {
  const { builtIn, identity, name } = classOf(value);
  return builtIn === undefined && typeof identity === 'function' && name !== '(anonymous)' ? name : undefined;
}

/** The prototypes of the empty classes, by what they extend and by name. Copies share them, so `toStrictEqual` can pass. */
const standIns = new Map<object, Map<string, object>>();

/**
 * Makes a copy an instance of an empty class of this name, which the runners then print. The user's own class would
 * not do, since its `toJSON` and its getters would look for state that the copy does not have.
 */
export function withClassName(copy: object, name: string): object {
  const base: object = getPrototypeOf(copy);
  const byName = standIns.get(base) ?? new Map<string, object>();
  if (!byName.has(name)) {
    const StandIn = class extends (base.constructor as ObjectConstructor) {};
    // Bun reads `displayName`, and else the name in the source code.
    defineProperties(StandIn, { name: { value: name }, displayName: { value: name } });
    standIns.set(base, byName.set(name, StandIn.prototype));
  }
  return setPrototypeOf(copy, byName.get(name) as object);
}
