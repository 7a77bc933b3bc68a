// Under `strict`, the copy of an instance keeps the name of its class.
import { classOf } from '../core/values/classes.js';

const { defineProperty, getPrototypeOf, setPrototypeOf } = Object;

/** The name of a value's class, unless that is a built-in or has no name. */
export function userClassName(value: object): string | undefined {
  const { builtIn, identity, name } = classOf(value);
  return builtIn === undefined && typeof identity === 'function' && name !== '(anonymous)' ? name : undefined;
}

/** By the prototype that they extend, and then by name. Two copies share them, so that `toStrictEqual` can pass. */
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
    standIns.set(base, byName.set(name, defineProperty(StandIn, 'name', { value: name }).prototype));
  }
  return setPrototypeOf(copy, byName.get(name) as object);
}
