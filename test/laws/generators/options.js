import { isObject } from '../naive/leaves.js';
import { keysOf, kindOf, read } from '../naive/match.js';
import { ITEM } from '../naive/scope.js';
import { Bag, Box, Moment, Row } from './classes.js';

const DISTANCES = [1, 0, 0.1, 0.5, 2, '10%', '50%'];
export const DURATIONS = ['1s', '0ms', '500ms', '0.05m'];
const isList = (value) => ['Array', 'Set', 'iterable'].includes(kindOf(value));

/** The keys and positions down to some place in the value. */
function trailIn(draw, value, isEnd) {
  if (!isObject(value) || isEnd(value)) return [];
  if (isList(value)) return [ITEM, ...trailIn(draw, draw.pick([...value]), isEnd)];
  const key = draw.pick(
    keysOf(value).filter((each) => /^(symbol|string)$/.test(typeof each) && /^\w+$|^Sym/.test(String(each))),
  );
  return key === undefined ? [] : [key, ...trailIn(draw, read(value, key), isEnd)];
}

/** A path to some place in the value, in any of the ways to write it that the option takes. */
function pathIn(draw, value, option) {
  let steps = 0;
  const isEnd = (at) => steps++ > 4 || (steps > 1 && draw.chance(option === 'ignoreOrder' && isList(at) ? 0.7 : 0.2));
  const trail = trailIn(draw, value, isEnd);
  if (option === 'only' || option === 'except') while (trail.at(-1) === ITEM) trail.pop();
  const keys = trail.filter((key) => key !== ITEM);
  if (option !== 'within' && typeof keys.at(-1) === 'string' && draw.chance(0.15)) {
    const regexp = new RegExp(`^(${keys.at(-1)}|${draw.pick(['z', 'b'])})$`, draw.pick(['', 'g']));
    return option === 'only' || draw.chance(0.5) ? keys.with(-1, regexp) : regexp;
  }
  if (keys.length > 0 && option !== 'within' && (keys.some((key) => typeof key === 'symbol') || draw.chance(0.1)))
    return keys;
  const words = trail.flatMap((key, at) => {
    if (key === ITEM) return at === trail.length - 1 ? ['[]'] : draw.pick([[], [], ['[]'], ['*'], ['[*]']]);
    return typeof key === 'symbol' || draw.chance(0.1) ? ['*'] : [key];
  });
  if (words.length === 0) return 'a';
  if (option !== 'only' && draw.chance(0.2)) words.splice(0, draw.integer(0, words.length - 1), '**');
  return words
    .join('.')
    .replaceAll('.[', '[')
    .replaceAll('[*]', draw.pick(['[]', '[*]']));
}

function pathsIn(draw, value, option) {
  const paths = [pathIn(draw, value, option), ...draw.list(0, 1, () => pathIn(draw, value, option))];
  return paths.length === 1 && !Array.isArray(paths[0]) ? paths[0] : paths;
}

const tolerance = (draw) => draw.pick(draw.chance(0.4) ? DURATIONS : DISTANCES);

const switchOrPaths = (name) => (draw, value) => (draw.chance(0.5) ? pathsIn(draw, value, name) : !draw.chance(0.1));

// Applied twice, the first gives another result. Neither minds the order of a list.
const halved = (value) => (typeof value === 'number' ? Math.floor(value / 2) : value);
const trimmed = (value) => (typeof value === 'string' ? value.trim() : value);
const BY_CLASS = [
  [Moment, ({ time }) => new Date(time)],
  [Date, (date) => date.getTime()],
  [Box, ({ a }) => a],
  [Row, (row) => ({ ...row })],
  [Set, (set) => [...set]],
  [Bag, (bag) => [0, ...bag]],
];

const OPTIONS = {
  partial: (draw) => !draw.chance(0.2),
  ignoreOrder: switchOrPaths('ignoreOrder'),
  ignoreCase: switchOrPaths('ignoreCase'),
  numeric: switchOrPaths('numeric'),
  nullAsAbsent: switchOrPaths('nullAsAbsent'),
  transform: (draw, value) =>
    draw.list(1, 3, () =>
      draw.chance(0.5) ? draw.pick(BY_CLASS) : [pathIn(draw, value, 'transform'), draw.pick([halved, halved, trimmed])],
    ),
  only: (draw, value) => pathsIn(draw, value, 'only'),
  except: (draw, value) => pathsIn(draw, value, 'except'),
  within: (draw, value) =>
    draw.chance(0.5)
      ? Object.fromEntries(draw.list(1, 3, () => [pathIn(draw, value, 'within'), tolerance(draw)]))
      : tolerance(draw),
  whitespace: (draw) => draw.pick(['trim', 'squish', 'newlines']),
  json: (draw) => !draw.chance(0.2),
  strict: (draw) => !draw.chance(0.2),
};

/** Up to `most` options beside the `favoured` ones. Their paths lead to places in the value. */
export function optionsFor(draw, value, { options: most, favoured = [] }) {
  const others = draw.list(0, most, () => draw.pick([...Object.keys(OPTIONS), 'within']));
  const names = [...others, ...favoured.filter(() => !draw.chance(0.25))];
  return Object.fromEntries(names.map((name) => [name, draw.apart(() => OPTIONS[name](draw, value))]));
}

/** Some of the options of `sorted`. */
export function orderingOf(draw) {
  const all = { descending: draw.chance(0.5), numeric: draw.chance(0.6), nulls: draw.pick(['first', 'last']) };
  return Object.fromEntries(Object.entries(all).filter(() => draw.chance(0.7)));
}
