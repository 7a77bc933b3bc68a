// Here and in the other hot modules, globals are bound once: reading one is about
// 100 times slower inside Jest's sandbox and Vitest's vmThreads.
const { getOwnPropertyDescriptor, getPrototypeOf, hasOwn } = Object;

export interface ClassFacts {
  /** The same for all instances of a class: the name of a built-in, whose realm does not count, or else the constructor. */
  readonly identity: unknown;
  readonly name: string;
  /** Its name, if the class is itself a built-in. */
  readonly builtIn: string | undefined;
  /** The built-ins on the prototype chain, nearest first. */
  readonly builtIns: readonly string[];
  readonly getters: readonly PropertyKey[];
  /** Whether the class has a method or a getter that Object.prototype does not give it. */
  readonly hasMembers: boolean;
  /** It has no members and extends no built-in, so its instances are as plain objects are. */
  readonly isBare: boolean;
}

const PLAIN: ClassFacts = {
  identity: 'Object',
  name: 'Object',
  builtIn: 'Object',
  builtIns: [],
  getters: [],
  hasMembers: false,
  isBare: true,
};
let factsByPrototype = new WeakMap<object, ClassFacts>();
const factsOfBuiltIns = new WeakMap<object, ClassFacts>();

/** A test may add a member to a class between two comparisons, so each starts by forgetting what was known. */
export function forgetClasses(): void {
  factsByPrototype = new WeakMap();
}

const functionToString = Function.prototype.toString;

export const sourceOf = (code: unknown): string => functionToString.call(code);

const isNative = (code: unknown): boolean => sourceOf(code).slice(-30).includes('[native code]');

function ownConstructor(prototype: object): { name: unknown } | undefined {
  const value: unknown = getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  return typeof value === 'function' ? value : undefined;
}

/** Some environments write the platform's classes as ordinary ones. Those are known by their name and their members. */
const PLATFORM_MEMBERS = new Map<unknown, PropertyKey[]>([
  ['Blob', ['arrayBuffer', 'slice']],
  ['Event', ['preventDefault', 'stopImmediatePropagation']],
  ['FormData', ['append', 'getAll', Symbol.iterator]],
  ['Headers', ['append', 'has', Symbol.iterator]],
  ['URL', ['href', 'searchParams']],
  ['URLSearchParams', ['append', 'getAll', Symbol.iterator]],
]);

/** The language's classes are native, and the web platform's have a read-only tag. */
function builtInName(prototype: object): string | undefined {
  const tag = getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  if (typeof tag?.value === 'string' && !tag.writable && !tag.enumerable) return tag.value;
  const Class = ownConstructor(prototype);
  const isPlatform = PLATFORM_MEMBERS.get(Class?.name)?.every((member) => member in prototype);
  return Class && (isNative(Class) || isPlatform) ? String(Class.name) : undefined;
}

function study(prototype: object): ClassFacts {
  const builtIn = builtInName(prototype);
  if (builtIn === 'Object' && getPrototypeOf(prototype) === null) return PLAIN;
  const inherited = factsOfPrototype(getPrototypeOf(prototype));
  const Class = ownConstructor(prototype);
  const getters = new Set(inherited.getters);
  let hasMembers = inherited.hasMembers;
  for (const key of Reflect.ownKeys(prototype)) {
    const { get, value } = getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor;
    if (get && key !== Symbol.toStringTag) getters.add(key);
    hasMembers ||= get !== undefined || (typeof value === 'function' && key !== 'constructor');
  }
  return {
    identity: builtIn ?? Class ?? inherited.identity,
    name: builtIn ?? (Class ? (typeof Class.name === 'string' && Class.name) || '(anonymous)' : inherited.name),
    builtIn,
    builtIns: builtIn === undefined ? inherited.builtIns : [builtIn, ...inherited.builtIns],
    getters: [...getters],
    hasMembers,
    isBare: inherited.isBare && !hasMembers && builtIn === undefined,
  };
}

function factsOfPrototype(prototype: object | null): ClassFacts {
  if (prototype === null) return PLAIN;
  let facts = factsByPrototype.get(prototype);
  if (facts === undefined) {
    facts = factsOfBuiltIns.get(prototype) ?? study(prototype);
    factsByPrototype.set(prototype, facts);
    if (facts.builtIn !== undefined && (facts.hasMembers || facts === PLAIN)) factsOfBuiltIns.set(prototype, facts);
  }
  return facts;
}

export function isObjectPrototype(prototype: object): boolean {
  return getPrototypeOf(prototype) === null && factsOfPrototype(prototype) === PLAIN;
}

export function classOf(value: object): ClassFacts {
  return factsOfPrototype(getPrototypeOf(value));
}

/** Whether what was read under a key is a method of the class. A getter may give each instance a function of its own. */
export function isMethod(value: object, key: PropertyKey, found: unknown): boolean {
  return typeof found === 'function' && !hasOwn(value, key) && !classOf(value).getters.includes(key);
}

/** Fake timers replace Date with a subclass of their own, which is no class of the user's. */
function classIdentityOf(value: object): unknown {
  const { identity, name, builtIns } = classOf(value);
  return builtIns[0] === 'Date' && /^(Clock|Mock)Date$/.test(name) ? 'Date' : identity;
}

export function isSameClass(a: object, b: object): boolean {
  return getPrototypeOf(a) === getPrototypeOf(b) || classIdentityOf(a) === classIdentityOf(b);
}

/** `instanceof`, where a built-in of another realm is the same class. */
export function isInstance(value: unknown, Class: abstract new (...args: never) => unknown): boolean {
  if (value instanceof Class) return true;
  if (typeof value !== 'object' || value === null || !Class.prototype) return false;
  const name = factsOfPrototype(Class.prototype).builtIn;
  return name === 'Object' || (name !== undefined && classOf(value).builtIns.includes(name));
}
