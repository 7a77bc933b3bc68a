// The front door of the core. Code outside this folder imports from here and from no other file in it.

// The state of one comparison, and what a pattern or a reporter implements.
export { absenceConstraint, isAbsent } from './comparison/absence.js';
export {
  isSealed,
  isSelectedByKey,
  isUnordered,
  scopeInside,
  scopeInsideBoth,
  scopeOfField,
  selectedKeys,
} from './comparison/child-scope.js';
export { type Child, childrenOf, fieldKeysOf } from './comparison/children.js';
export {
  allConstraints,
  anyConstraint,
  type Constraint,
  keyConstraint,
  type Reader,
  rangeConstraint,
  through,
} from './comparison/constraint.js';
export { convert, transformed, transformFor } from './comparison/conversion.js';
export { unwindTo, WORTH_REMEMBERING } from './comparison/recursion.js';
export type { Reporter, RequiredSide, WalkFault } from './comparison/reporter.js';
export {
  type AsymmetricMatcher,
  asExpected,
  type InnerValue,
  isAsymmetric,
  RULE,
  type Rule,
  ruleOf,
} from './comparison/rule.js';
export { type Doubt, Run, type Slip } from './comparison/run.js';
export type { Runner, Tester } from './comparison/runner.js';
export { Scope, type Walk } from './comparison/scope.js';

// Usage errors and limit errors.
export {
  DEPTH_LIMIT,
  fromCallOf,
  isDeliberate,
  isStackOverflow,
  limitError,
  tooDeep,
  usageError,
  withinStack,
} from './errors/errors.js';
export { escapeCharacter, escapeText, quote } from './errors/escape.js';

// When two leaves match.
export { leafRuleOf } from './leaves/leaf-rule-of.js';
export { numberOf, toleranceConstraint } from './leaves/numbers.js';
export { amountOf } from './leaves/numeric.js';
export { comparedText } from './leaves/text.js';
export { timeOfValue } from './leaves/time.js';

// Options and paths.
export { type Accepts, BOOLEAN, brief, checkArgument, oneOf } from './options/arguments.js';
export { isPaths, PATHS } from './options/descriptor.js';
export { MATCH_OPTIONS, type MatchOptions } from './options/options.js';
export { AS_KEY, compileOptions, EXACT, LITERAL, NEGATE, type Patch } from './options/patch.js';
export {
  advance,
  type Cursor,
  compilePath,
  describePath,
  expandDeep,
  holdsBelow,
  type Path,
  POSITION,
} from './options/path.js';
export {
  DISTANCE,
  type Distance,
  DURATION,
  type Duration,
  isWithin,
  millisecondsOf,
  roundingOf,
  type Tolerance,
} from './options/tolerance.js';

// Any-order matching, and the constraints by which a pattern helps the index.
export {
  constraintOf,
  containerConstraint,
  itemsConstraint,
  type Pairing,
} from './pairing/constraints/constraint-of.js';
export { argumentOfMatcher } from './pairing/constraints/matcher-argument.js';
export { anyItems, itself, readType, UNREADABLE } from './pairing/constraints/readers.js';
export {
  candidatePositions,
  Finder,
  isReordered,
  type Leftovers,
  lookalikesOf,
  pairAsManyAsPossible,
  pairAtLeast,
  positionOfMatch,
  positionsUpTo,
  ROUNDS,
  sampleOf,
} from './pairing/pairing.js';

// What a value is, and what it holds.
export { classOf, isInstance, isMethod, isSameClass } from './values/classes.js';
export {
  isIterator,
  isKeyed,
  isList,
  isMap,
  isPlainObject,
  isRegExp,
  itemsOf,
  itemsOfView,
} from './values/containers.js';
export { arrayView } from './values/families/built-ins.js';
export { conflictingLabels } from './values/families/value-objects.js';
export { GETTER_LEVELS, GETTER_THREW } from './values/getters.js';
export {
  type AnyMap,
  type Fields,
  hasMethod,
  isAutoMock,
  isIterable,
  isObject,
  isPromise,
  type List,
  ownKeys,
} from './values/guards.js';
export { timeOf, timeOfIsoString, timeOfView } from './values/instant.js';
export { wasRead } from './values/iterators.js';
export { hasToJson, isoStringOf, toJson } from './values/json.js';
export { keysOf, MISSING, pick, readEntry, readKey, readOwn, readProperty, resultOf } from './values/keys.js';
export { callsOf, isMock, nameOfMock } from './values/mocks.js';
export { compareExact, type Exact, exactOf, subtract } from './values/numeral.js';
export { privateMembersOf } from './values/private-members.js';
export {
  type BinaryView,
  type DecimalView,
  isDecimal,
  JSON_KEY,
  type LeafView,
  type ListView,
  type MapView,
  OBJECT,
  once,
  primitiveView,
  privateFieldsOf,
  publicFieldsOf,
  type RecordView,
  recordView,
  TEXT_KEY,
  textOf,
  type View,
} from './values/view.js';
export { fixView, hasFixedView, isBareDate, isBareRecord, viewOf } from './values/view-of.js';

// Running a comparison, and the steps of it that patterns reuse.
export { containsEntries, entriesConstraint, fieldsConstraint } from './walk/entries.js';
export { hasFields } from './walk/fields.js';
export { allowsMoreArguments, matchAnyOrder, matchExtras, matchInOrder } from './walk/lists.js';
export { failWhole, startComparison } from './walk/match.js';
export { matchViews } from './walk/views.js';
