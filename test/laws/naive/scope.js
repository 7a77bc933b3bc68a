// What is in force at a place. A path is kept as the steps that are still to come, so an empty one has arrived.
export const ITEM = Symbol('item');
const WILD = { '[]': ITEM, '[*]': ITEM, '*': Symbol('any key'), '**': Symbol('any depth') };
const ANY_KEY = WILD['*'];
const ANY_DEPTH = WILD['**'];

function stepsOf(path) {
  if (Array.isArray(path)) return path;
  if (path instanceof RegExp) return [ANY_DEPTH, path];
  return path.match(/\[\*?\]|[^.[\]]+/g).map((step) => (Object.hasOwn(WILD, step) ? WILD[step] : step));
}

const pathsOf = (paths) => [paths].flat().map(stepsOf);

function follow(path, key) {
  const [step, ...rest] = path;
  if (path.length === 0) return [];
  if (step === ANY_DEPTH) return [path, ...follow(rest, key)];
  if (step === key || step === ANY_KEY) return [rest];
  if (step instanceof RegExp && typeof key === 'string') return key.search(step) >= 0 ? [rest] : [];
  return key === ITEM ? [path] : [];
}

const isEmpty = (list) => list.length === 0;
const isSamePath = (a, b) => a.length === b.length && a.every((step, at) => step === b[at]);
const hasArrived = (paths) => paths.some((path) => path.every((step) => step === ANY_DEPTH));

function followAll(paths, key) {
  const next = [];
  for (const path of paths) {
    for (const rest of follow(path, key)) if (!next.some((other) => isSamePath(other, rest))) next.push(rest);
  }
  return next;
}

/** The options that are on everywhere, or by path. */
const SWITCHES = ['ignoreOrder', 'ignoreCase', 'numeric', 'nullAsAbsent'];

/** The scope at the root. `run` holds what no option changes: the testers, and the guard against cycles. */
export function rootScope(run, negated = false, strict = false) {
  const switches = { partial: false, whitespace: undefined, json: false, outermost: false, forbidding: false };
  // A mark is `{ option, paths, value }`, and one without paths holds everywhere. Later marks win.
  return { run, negated, strict, ...switches, isProperty: false, keepsNumbers: false, only: [], marks: [] };
}

function marksOf(options) {
  const { except, within, transform = [] } = options;
  const tolerances = typeof within === 'object' ? Object.entries(within) : within === undefined ? [] : [[true, within]];
  const mark = (option, where, value) => ({ option, value, paths: where === true ? undefined : pathsOf(where) });
  return [
    ...(options.deep ? [mark('ignoreOrder', true)] : []),
    ...SWITCHES.filter((name) => options[name]).map((name) => mark(name, options[name])),
    ...(except === undefined ? [] : [mark('except', except)]),
    ...tolerances.map(([where, by]) => mark('within', where, by)),
    ...transform.toReversed().map(([where, apply]) => {
      const Class = typeof where === 'function' ? where : undefined;
      return mark('transform', Class ? true : [where], { Class, apply });
    }),
  ];
}

export function under(scope, options = {}) {
  if (isEmpty(Object.keys(options))) return scope;
  const { partial, whitespace, json, strict, only, ignoreOrder } = options;
  return {
    ...scope,
    partial: partial ?? scope.partial,
    whitespace: whitespace ?? scope.whitespace,
    json: json ?? scope.json,
    strict: strict ?? scope.strict,
    only: only === undefined ? scope.only : [...scope.only, pathsOf(only)],
    outermost: scope.outermost && ignoreOrder !== false,
    marks: [...scope.marks.filter(({ option }) => options[option] !== false), ...marksOf(options)],
  };
}

/** No option but `strict`. */
export function bare({ run, negated, strict, forbidding, isProperty }) {
  return { ...rootScope(run, negated, strict), forbidding, isProperty };
}

export const asKey = (scope) => ({ ...bare(scope), isProperty: false });

/** No option but `strict`, and the paths that go on inside. */
export function sealed(scope) {
  const goesOn = (path) => !hasArrived([path]);
  const marks = scope.marks.flatMap((mark) => (mark.paths ? [{ ...mark, paths: mark.paths.filter(goesOn) }] : []));
  return { ...bare(scope), only: scope.only, marks };
}

const holdsHere = ({ paths }) => paths === undefined || hasArrived(paths);
const holdsBelow = (mark) => !mark.paths || (holdsHere(mark) && !['ignoreOrder', 'transform'].includes(mark.option));

/** What is in force here stays, and the paths that are still on their way end. */
export function withoutPaths(scope) {
  return { ...scope, only: [], marks: scope.marks.filter(holdsBelow).map((mark) => ({ ...mark, paths: undefined })) };
}

export function step(scope, key, isEntry = false) {
  const isProperty = key !== ITEM && !isEntry;
  if (isProperty === scope.isProperty && !scope.outermost && [scope.only, scope.marks].every(isEmpty)) return scope;
  return {
    ...scope,
    isProperty,
    outermost: scope.outermost && key !== ITEM,
    only: scope.only.map((paths) => followAll(paths, key)).filter((paths) => !hasArrived(paths)),
    marks: scope.marks
      .map((mark) => ({
        ...mark,
        paths: mark.paths && [...(holdsBelow(mark) ? [[]] : []), ...followAll(mark.paths, key)],
      }))
      .filter(({ paths }) => paths?.length !== 0),
  };
}

const marksHere = (scope, name) => scope.marks.filter((mark) => mark.option === name && holdsHere(mark));

export const isOn = (scope, name) => marksHere(scope, name).length > 0;
export const isIgnored = (scope) => isOn(scope, 'except') || scope.only.some(isEmpty);
export const isUnordered = (scope) => scope.outermost || isOn(scope, 'ignoreOrder');
export const isNamedUnordered = (scope) => marksHere(scope, 'ignoreOrder').some(({ paths }) => paths);
export const isNullAbsent = (scope) => scope.isProperty && isOn(scope, 'nullAsAbsent');

/** The last tolerance of a kind: a `'duration'`, or a `'distance'`, which may be a percentage. */
export function toleranceOf(scope, kind) {
  const kindOf = (by) => (/[smhd]$/.test(by) ? 'duration' : 'distance');
  return marksHere(scope, 'within').findLast(({ value }) => kindOf(value) === kind)?.value;
}

export function transformed(value, scope) {
  if (value === null || value === undefined) return value;
  const isOfClass = (Class) => (Class === Object ? value : Object(value)) instanceof Class;
  const mark = marksHere(scope, 'transform').findLast(({ value: { Class } }) => !Class || isOfClass(Class));
  return mark ? mark.value.apply(value) : value;
}

const isWild = (step) => step === ANY_KEY || step instanceof RegExp;
export const hasWildcard = (scope) => scope.only.flat().some(([first]) => isWild(first));

/** The keys that `only` names at this place. */
export function namedKeys(scope) {
  return scope.only.flat().flatMap(([first]) => (first === ITEM || isWild(first) ? [] : [first]));
}

/** Equal for two scopes that have the same effect. */
export function signatureOf({ run, ...scope }) {
  const isUnprintable = (value) => /symbol|function/.test(typeof value) || value instanceof RegExp;
  return JSON.stringify(scope, (_, value) => (isUnprintable(value) ? String(value) : value));
}
