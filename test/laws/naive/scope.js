// What is in force at a place. A path is kept as the steps that are still to come, so an empty one has arrived.
export const ITEM = Symbol('item');
const WILD = { '[]': ITEM, '[*]': ITEM, '*': Symbol('any key'), '**': Symbol('any depth') };
const ANY_KEY = WILD['*'];
const ANY_DEPTH = WILD['**'];

function stepsOf(path) {
  if (Array.isArray(path)) return path;
  return path.match(/\[\*?\]|[^.[\]]+/g).map((step) => (Object.hasOwn(WILD, step) ? WILD[step] : step));
}

const pathsOf = (paths = []) => (typeof paths === 'string' ? [paths] : paths).map(stepsOf);

function follow(path, key) {
  const [step, ...rest] = path;
  if (path.length === 0) return [];
  if (step === ANY_DEPTH) return [path, ...follow(rest, key)];
  if (step === key || step === ANY_KEY) return [rest];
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

/** The scope at the root. `run` holds what no option changes: the testers, and the guard against cycles. */
export function rootScope(run, negated = false, strict = false) {
  const switches = { partial: false, whitespace: undefined, json: false, outermost: false, forbidding: false };
  return { run, negated, strict, ...switches, except: [], only: [], unordered: [], within: [] };
}

export function under(scope, options = {}) {
  if (isEmpty(Object.keys(options))) return scope;
  const { partial, whitespace, json, strict, within, only, except, deep } = options;
  const ignoreOrder = deep ? true : options.ignoreOrder;
  const tolerances = typeof within === 'object' ? Object.entries(within) : within === undefined ? [] : [['**', within]];
  return {
    ...scope,
    partial: partial ?? scope.partial,
    whitespace: whitespace ?? scope.whitespace,
    json: json ?? scope.json,
    strict: strict ?? scope.strict,
    except: [...scope.except, ...pathsOf(except)],
    only: only === undefined ? scope.only : [...scope.only, pathsOf(only)],
    outermost: scope.outermost && ignoreOrder !== false,
    unordered: ignoreOrder === false ? [] : [...scope.unordered, ...pathsOf(ignoreOrder === true ? '**' : ignoreOrder)],
    within: [...scope.within, ...tolerances.map(([path, by]) => ({ paths: pathsOf(path), by }))],
  };
}

/** No option but `strict`. */
export const bare = (scope) => ({ ...rootScope(scope.run, scope.negated, scope.strict), forbidding: scope.forbidding });

export function step(scope, key) {
  if (!scope.outermost && [scope.except, scope.only, scope.unordered, scope.within].every(isEmpty)) return scope;
  return {
    ...scope,
    outermost: scope.outermost && key !== ITEM,
    except: followAll(scope.except, key),
    only: scope.only.map((paths) => followAll(paths, key)).filter((paths) => !hasArrived(paths)),
    unordered: followAll(scope.unordered, key),
    within: scope.within.map(({ paths, by }) => ({ paths: hasArrived(paths) ? paths : followAll(paths, key), by })),
  };
}

export const isIgnored = (scope) => hasArrived(scope.except) || scope.only.some(isEmpty);
export const isUnordered = (scope) => scope.outermost || hasArrived(scope.unordered);

export function toleranceOf(scope, type) {
  return scope.within.findLast(({ paths, by }) => typeof by === type && hasArrived(paths))?.by;
}

/** The keys that `only` names at this place. */
export function namedKeys(scope) {
  return scope.only.flat().flatMap(([first]) => ([ITEM, ANY_KEY].includes(first) ? [] : [first]));
}

/** Equal for two scopes that have the same effect. */
export function signatureOf({ run, ...scope }) {
  return JSON.stringify(scope, (_, value) => (typeof value === 'symbol' ? String(value) : value));
}
