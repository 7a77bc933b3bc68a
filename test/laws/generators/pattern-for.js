// Patterns that a value is likely to match. Many of them match its neighbours too, which makes pairing hard.
import { isObject, timeOf } from '../naive/leaves.js';
import { classOf, descendantsOf, isNothing, isPlain, kindOf, ownKeys } from '../naive/match.js';
import { enter, foreign, patterns } from '../naive/patterns.js';
import { bare, ITEM, step, under, withoutPaths } from '../naive/scope.js';
import { DURATIONS, optionsFor, orderingOf } from './options.js';
import { anyValue, KEYS } from './values.js';

const p = patterns;
const isTruthy = (value) => Boolean(value);
const isNotTruthy = (value) => !value;
const inArray = (value) => [value];
const throwsOnPrimitives = (value) => !('d' in value);
const fieldA = (value) => value.a;

/** Builds a pattern with options. A path of `only` that it would refuse as a typo is dropped. */
function withOwnOptions({ draw, style }, value, build, fixed = {}) {
  const options = optionsFor(draw, value, style);
  for (const [name, refused] of Object.entries(fixed)) if (options[name] === refused) delete options[name];
  try {
    return draw.apart(() => build(options));
  } catch (error) {
    if (!/in only would compare nothing/.test(error.message)) throw error;
    return build({ ...options, only: undefined });
  }
}

const TIMES = [1, 2, {}, { min: 2 }, { max: 3 }, { min: 0, max: 1 }];

/** `anywhere` or `nowhere`, of something in the value, or of anything. */
const search = (name, chanceOfOwn) => (author, value, scope) => {
  const { draw } = author;
  const found = draw.pick(descendantsOf(value, withoutPaths(scope)));
  return withOwnOptions(author, found, (options) => {
    const inner = { ...enter.anywhere(scope, options), negated: scope.negated !== (name === 'nowhere') };
    const sought = (draw.chance(chanceOfOwn) ? author.describe(found, inner) : anyValue(draw)) ?? null;
    // By themselves, these are usage errors in nowhere.
    const isRefused = typeof sought === 'function' || ['Array', 'Set', 'object'].includes(kindOf(sought));
    return p[name](name === 'nowhere' && isRefused ? p.allOf([sought]) : sought, options);
  });
};

const some = (draw, items) => items.filter(() => draw.chance(items.length > 8 ? 0.4 : 0.6));

/** The patterns that have a matcher for a twin, and the others that take a list. `inner` writes what they hold. */
export const WHOLE = {
  withOptions: (author, value, scope) =>
    withOwnOptions(author, value, (options) => p.withOptions(author.describe(value, under(scope, options)), options)),

  partial: (author, value, scope) =>
    withOwnOptions(
      author,
      value,
      (options) => p.partial(author.literal(value, enter.partial(scope, options)), options),
      { partial: false },
    ),

  unordered(author, value, scope) {
    const deep = author.draw.chance(0.3) ? { deep: true } : {};
    const build = (drawn) => {
      const options = { ...drawn, ...deep };
      const inner = enter.unordered(scope, options);
      const isAnyList = isList(value) && author.takes(!inner.strict);
      return p.unordered(isAnyList ? author.items([...value], inner, true) : author.literal(value, inner), options);
    };
    return withOwnOptions(author, value, build, { ignoreOrder: false });
  },

  containing: (author, value, scope) =>
    withOwnOptions(author, value, (options) => {
      const { draw } = author;
      const inner = under(scope, options);
      if (!isList(value)) {
        const entries = author.entries(value, inner, true);
        const isMap = kindOf(value) === 'Map' && (draw.chance(0.5) || !entries.every(([key]) => KEYS.includes(key)));
        return p.containing(isMap ? new Map(entries) : Object.fromEntries(entries), options);
      }
      if (draw.chance(0.2)) {
        // What an error does to a count depends on the items that were tried, which is not promised.
        const careful = new author.constructor(draw, { ...author.style, throws: false });
        const items = careful.items(draw.shuffle([...value]).slice(0, 2), inner, true);
        return p.containing(items, { ...options, times: draw.pick(TIMES) });
      }
      const inOrder = author.style.mindsOrder && draw.chance(0.3) && draw.pick([true, 'adjacent', 'start', 'end']);
      const from = draw.integer(0, [...value].length);
      const runs = { adjacent: [from, from + 3], start: [0, from], end: [from] };
      const items = inOrder in runs && !draw.chance(0.2) ? [...value].slice(...runs[inOrder]) : some(draw, [...value]);
      return p.containing(author.items(items, inner, !inOrder), { ...options, inOrder });
    }),

  containingNone: (author, value, scope) =>
    withOwnOptions(author, value, (options) => {
      const { draw } = author;
      const inner = { ...step(enter.containingNone(scope, options), ITEM), negated: !scope.negated };
      const items = draw.list(1, 2, () =>
        draw.chance(0.4) ? author.describe(draw.pick([...value]), inner) : anyValue(draw),
      );
      return p.containingNone(items, options);
    }),

  subsetOf: (author, value, scope) =>
    withOwnOptions(author, value, (options) => {
      const { draw } = author;
      const spares = draw.list(0, 3, () => (draw.chance(0.5) ? anyValue(draw) : draw.pick([...value])));
      return p.subsetOf(author.items([...value, ...spares], under(scope, options), true), options);
    }),

  anywhere: search('anywhere', 0.9),
  nowhere: search('nowhere', 0.4),

  unique: ({ draw }) => p.unique({ by: draw.pick([undefined, undefined, 'a', 'b']) }),
};

export const isList = (value) => ['Array', 'Set', 'iterable', 'Uint8Array'].includes(kindOf(value));
const hasFields = (value) => ['object', 'Map', 'Error'].includes(kindOf(value));

const FOR_ANY = [
  ({ draw }, value) => p.satisfies(value && !draw.chance(0.1) ? isTruthy : isNotTruthy),
  () => foreign('anything'),
  () => p.anyValue(),
  (_, value) => foreign('any', classOf(Object(value ?? 0))),
  (author, value, scope) => p.anyOf(author.draw.shuffle([author.describe(value, scope), anyValue(author.draw)])),
  (author, value, scope) => p.allOf([author.describe(value, scope), author.describe(value, scope)]),
  ({ draw }) => p.noneOf([anyValue(draw)]),
  (author, value, scope) => p.noneOf([p.noneOf([author.describe(value, scope)])]),
  (author, value, scope) => p.optional(author.describe(value, scope)),
  (author, value, scope) => p.exact(author.describe(value, bare(scope))),
  (author, value, scope) => p.via(inArray, author.describe([value], scope)),
  WHOLE.withOptions,
  WHOLE.withOptions,
];

const THROWING = [
  () => p.satisfies(throwsOnPrimitives),
  () => p.noneOf([p.satisfies(throwsOnPrimitives)]),
  (author, value, scope) => p.via(fieldA, author.describe(value?.a, scope)),
];

const FOR_NUMBERS = [
  ({ draw }, value) => p.anyNumber(draw.pick([{}, { min: value }, { max: value }, { integer: true }])),
  (author, value) => {
    const distance = author.draw.pick([1, 0, 0.1, 3]);
    return p.near(value + author.shift(distance), distance);
  },
  ({ draw }, value) => p.near(value * draw.pick([1, 0.9, 1.1, 2]), draw.pick(['10%', '50%'])),
  ({ draw }, value) => p.between(value - draw.pick([0, 0.1, 2]), value + draw.pick([0, 0.1, 2])),
  ({ draw }, value) => foreign('closeTo', value + draw.pick([0, 0.004, -0.4]), draw.pick([0, 2, -1])),
];

const FOR_BIGINTS = [
  ({ draw }, value) => p.near(value + draw.pick([0n, 1n, -1n]), draw.pick([1, 1n, 0, '50%'])),
  ({ draw }, value) => p.between(value - draw.pick([0n, 2n]), value + draw.pick([0n, 1n])),
];

const FOR_INSTANTS = [
  ({ draw }, value) => p.near(new Date(timeOf(value) + draw.pick([0, 500, -1000])), draw.pick(DURATIONS)),
  ({ draw }, value) =>
    p.between(
      new Date(timeOf(value) - draw.pick([0, 500])).toISOString(),
      new Date(timeOf(value) + draw.pick([0, 1000])),
    ),
  () => p.anyIsoDate(),
];

const FOR_STRINGS = [
  ({ draw }, value) => p.anyString(draw.pick([{}, { minLength: value.length }, { includes: value.slice(0, 1) }])),
  ({ draw }) => draw.pick([() => /x/, () => /^[xyw]/g, () => /\S$/, () => /^x y$/])(),
  (_, value) => foreign('stringContaining', value.slice(-1)),
];

const FOR_JSON = [(author, value, scope) => p.jsonString(author.describe(JSON.parse(value), scope) ?? null)];

/** The runner's matchers compare their samples with no option of ours. */
const sampleScope = (scope) => ({ ...bare(scope), strict: false });

const FOR_LISTS = [
  WHOLE.unordered,
  WHOLE.unordered,
  WHOLE.containing,
  WHOLE.containing,
  WHOLE.containingNone,
  WHOLE.subsetOf,
  WHOLE.unique,
  WHOLE.anywhere,
  WHOLE.nowhere,
  (author, value, scope) =>
    withOwnOptions(author, value, (options) => {
      const items = author.items([...value], under(scope, options), true);
      const length = author.draw.pick([{}, { minLength: 0 }, { length: items.length }, { maxLength: 2 }]);
      return p.each(p.anyOf([0, ...items]), { ...options, ...length });
    }),
  (author, value, scope) =>
    foreign('arrayContaining', author.items(some(author.draw, [...value]), sampleScope(scope), true)),
  (author, value, scope) => foreign('arrayContaining', author.items([...value], sampleScope(scope), true)),
  ({ draw }) => foreign('not.arrayContaining', [anyValue(draw, 0)]),
];

const FOR_ORDER = [
  (author, value, scope) =>
    withOwnOptions(author, value, (options) =>
      p.ordered(author.items([...value], under(scope, options), false), options),
    ),
  ({ draw }) => p.sorted({ by: draw.pick([undefined, undefined, 'a', ['a', 'b']]), ...orderingOf(draw) }),
];

const namedFields = (entries) => Object.fromEntries(entries.filter(([key]) => KEYS.includes(key)));

const FOR_FIELDS = [
  WHOLE.partial,
  WHOLE.partial,
  WHOLE.unordered,
  WHOLE.containing,
  WHOLE.anywhere,
  WHOLE.nowhere,
  (author, value, scope) =>
    withOwnOptions(
      author,
      value,
      (options) =>
        p.instanceOf(classOf(value), namedFields(author.entries(value, enter.partial(scope, options))), options),
      { partial: false },
    ),
  (author, value, scope) => {
    const values = isPlain(value) ? ownKeys(value).map((key) => author.describe(value[key], step(scope, key))) : [];
    return p.recordOf(author.draw.pick([/[a-c]/, p.noneOf(['d'])]), p.anyOf([0, 1, ...values]));
  },
  (author, value, scope) => {
    const key = author.draw.pick(['a', 'b', 'c']);
    return p.field(key, author.describe(value[key], step(scope, key)));
  },
  (author, value, scope) => foreign('objectContaining', namedFields(author.entries(value, sampleScope(scope), true))),
  (author, value, scope) => foreign('objectContaining', namedFields(author.entries(value, sampleScope(scope), true))),
  ({ draw }) => foreign('not.objectContaining', { a: anyValue(draw, 0) }),
];

const FOR_NOTHING = [() => p.absent(), () => p.optional(1), () => p.anyValue()];

function specialistsFor(value, { mindsOrder }) {
  if (isNothing(value)) return FOR_NOTHING;
  if (isList(value)) return mindsOrder ? [...FOR_LISTS, ...FOR_ORDER] : FOR_LISTS;
  if (hasFields(value)) return FOR_FIELDS;
  if (Number.isFinite(value)) return FOR_NUMBERS;
  if (typeof value === 'bigint') return FOR_BIGINTS;
  if (!Number.isNaN(timeOf(value))) return FOR_INSTANTS;
  if (typeof value === 'string') return value.startsWith('{') ? FOR_JSON : FOR_STRINGS;
  return FOR_ANY;
}

export function patternFor(author, value, scope) {
  const { draw, style } = author;
  if (isObject(value) && draw.chance(0.08)) return p.sameAs(value);
  const family = draw.chance(0.6)
    ? specialistsFor(value, style)
    : style.throws && draw.chance(0.3)
      ? THROWING
      : FOR_ANY;
  return draw.pick(family)(author, value, scope);
}
