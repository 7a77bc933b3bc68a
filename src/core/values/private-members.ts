// Finds the getters and the methods that show a class's private state, by reading their source.
// Any other getter is left alone, since it may run a query.
import { type ClassFacts, classOf, isObjectPrototype, sourceOf } from './classes.js';

const { getOwnPropertyDescriptor, getPrototypeOf } = Object;

const NATIVE = String.raw`\.\s*(#[\w$\u0080-\uffff]+)`;
/** The helpers of esbuild, Babel and SWC, whose arguments name the field. */
const HELPER = String.raw`(?:__private(?:Get|Method)|class_?private_?(?:field|method|getter)|assertClassBrand)[\w$.]*\)?\(([^()]*)\)(?:\[[\w$]+\])?`;
/** TypeScript's helper is known by its arguments, also after a minifier has renamed it. */
const TYPESCRIPT = String.raw`\(([\w$]+,\s*[\w$]+,\s*["'][fam]["'](?:,\s*[\w$]+)?)\)`;
/** What may follow: a call, a step inside the value, or a comparison. */
const USE = String.raw`\s*(\(|\??\.[\w$]+|\[|[<>]|[!=]==?)?`;
const PRIVATE_MEMBER = new RegExp(`(?:${NATIVE}|${HELPER}|${TYPESCRIPT})${USE}`, 'gi');
/** The way to keep private state before the language had one. */
const WEAK_MAP = /([\w$]+)\.get\(this\)/g;
const COPYING_METHOD = /\.(slice|concat|map|clone|getTime|to[A-Z]\w*)$/;
const CLOCK = /Date\.now|new Date\s*(\(\s*\)|[^\s\w(.])|performance\??\.(now|timeOrigin)|\bhrtime\b/;

/** One place where a function names a private member. */
interface Mention {
  readonly name: string;
  /** Set where only a part of the value is used, as in `this.#items.length`. */
  readonly part: string | undefined;
  readonly isCall: boolean;
}

interface Member {
  readonly source: string;
  readonly isGetter: boolean;
  readonly mentions: readonly Mention[];
}

export type TextMethod = 'toJSON' | 'toString';

export interface PrivateMembers {
  /** The getters whose own source names a private member. */
  readonly getters: readonly PropertyKey[];
  /** Those of them whose source also names a clock. */
  readonly clocks: readonly PropertyKey[];
  /** Those of them that name a field which `toJSON` leaves out, where it names any. */
  readonly gettersBeyondJson: readonly PropertyKey[];
  /** Whether `toJSON` names a private member, by itself or through another member. */
  readonly isJsonPrivate: boolean;
  /** The methods that may show private state which the getters do not. */
  readonly textMethods: readonly TextMethod[];
  /** Whether `toString` may show state that the getters do not, private or of any other kind. */
  readonly isTextInformative: boolean;
  /** Whether `toJSON` gives one result for all instances, as that of a secret does. */
  readonly isJsonConstant: boolean;
  /** Whether the class has private fields, and getters that give the same for all instances. */
  readonly areGettersConstant: boolean;
}

function mentionsIn(source: string): Mention[] {
  return Array.from(source.matchAll(PRIVATE_MEMBER), ([, native, helper, typescript, use]) => ({
    name: native ?? helper ?? typescript,
    part: use === undefined || COPYING_METHOD.test(use) ? undefined : use,
    isCall: use === '(' || use === '.call',
  }));
}

const weakMapsIn = (source: string): Mention[] =>
  Array.from(source.matchAll(WEAK_MAP), ([, name]) => ({ name, part: undefined, isCall: false }));

/** A function's source never changes, so this can be kept for good. */
const membersByFunction = new WeakMap<object, Member>();

function membersOf(value: object): Map<PropertyKey, Member> {
  const members = new Map<PropertyKey, Member>();
  for (let owner = getPrototypeOf(value); owner && !isObjectPrototype(owner); owner = getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner)) {
      const { get, value: method } = getOwnPropertyDescriptor(owner, key) as PropertyDescriptor;
      const code: unknown = get ?? method;
      if (typeof code !== 'function' || key === 'constructor' || members.has(key)) continue;
      if (!membersByFunction.has(code)) {
        const source = sourceOf(code);
        membersByFunction.set(code, { source, isGetter: get !== undefined, mentions: mentionsIn(source) });
      }
      members.set(key, membersByFunction.get(code) as Member);
    }
  }
  return members;
}

const ownMentions = ({ source, mentions }: Member): Mention[] => [...mentions, ...weakMapsIn(source)];

const readsInstance = (member: Member | undefined): boolean =>
  member !== undefined && /\b(this|super)\b(?!\.constructor)|\[native code\]/.test(member.source);

/** What a method names, by itself or through the other members that it uses. */
function mentionsThrough(method: Member | undefined, members: Map<PropertyKey, Member>): Mention[] {
  if (method === undefined) return [];
  const used = new Set([method]);
  for (const { source } of used) {
    for (const [, key] of source.matchAll(/this\.([\w$]+)/g)) used.add(members.get(key) ?? method);
  }
  return [...used].flatMap((member) => (member === method || member.isGetter ? ownMentions(member) : member.mentions));
}

function findPrivateMembers(value: object): PrivateMembers {
  const members = membersOf(value);
  const getters = [...members].filter(
    ([key, member]) => member.isGetter && key !== Symbol.toStringTag && ownMentions(member).length > 0,
  );
  const keysWhere = (test: (getter: Member) => boolean): PropertyKey[] =>
    getters.filter(([, getter]) => test(getter)).map(([key]) => key);
  const shown = getters.flatMap(([, getter]) => ownMentions(getter));
  const isShown = ({ name, part }: Mention): boolean =>
    shown.some((other) => other.name === name && (other.part === undefined || other.part === part));
  const [inJson, inText] = ['toJSON', 'toString'].map((name) => mentionsThrough(members.get(name), members));

  const hasText = readsInstance(members.get('toString'));
  const isJsonConstant = members.has('toJSON') && !readsInstance(members.get('toJSON'));
  const isTextInformative = hasText && (inText.length === 0 || !inText.every(isShown));

  const textMethods: TextMethod[] = [];
  if (!inJson.every(isShown)) textMethods.push('toJSON');
  shown.push(...inJson);
  if (!inText.every(isShown)) textMethods.push('toString');
  // The method may hand the instance to a function that we cannot follow.
  const hasField = [...members.values()].some(({ mentions }) => mentions.some(({ isCall }) => !isCall));
  if (hasField && shown.length === 0) {
    if (members.has('toJSON')) textMethods.unshift('toJSON');
    else if (hasText && textMethods.length === 0) textMethods.push('toString');
  }

  const isLeftOut = ({ name, isCall }: Mention): boolean => !isCall && !inJson.some((other) => other.name === name);
  return {
    getters: getters.map(([key]) => key),
    clocks: keysWhere(({ source }) => CLOCK.test(source)),
    gettersBeyondJson: keysWhere(
      (getter) => (inJson.length > 0 || isJsonConstant) && ownMentions(getter).some(isLeftOut),
    ),
    isJsonPrivate: inJson.length > 0,
    textMethods,
    isTextInformative,
    isJsonConstant,
    areGettersConstant: hasField && ![...members.values()].some((member) => member.isGetter && readsInstance(member)),
  };
}

/** Kept as long as the class's other facts are. */
const studied = new WeakMap<ClassFacts, PrivateMembers>();

export function privateMembersOf(value: object): PrivateMembers {
  const facts = classOf(value);
  if (!studied.has(facts)) studied.set(facts, findPrivateMembers(value));
  return studied.get(facts) as PrivateMembers;
}
