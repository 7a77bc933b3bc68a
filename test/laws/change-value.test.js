import assert from 'node:assert';
import fc from 'fast-check';
import { Author } from './generators/author.js';
import { optionsFor } from './generators/options.js';
import { THEMES } from './generators/themes.js';
import { containerShape } from './generators/values.js';
import { drawn } from './harness/draw.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { naiveScope, verdict } from './harness/runner.js';
import { descendantsOf, kindOf, matches } from './naive/match.js';
import { under } from './naive/scope.js';

/** Both readings are data, and `partial` is for `from` and `to` alone. */
const betweenReadings = (options) => ({ ...under(naiveScope(), { ...options, partial: false }), isData: true });

const readings = drawn((draw) => {
  const { leaves, favoured } = draw.chance(0.5) ? draw.pick(THEMES) : {};
  const now = containerShape(draw, draw.integer(1, 3), leaves)();
  const options = optionsFor(draw, now, { options: 2, favoured });
  const author = new Author(draw, { slips: draw.chance(0.7) ? 0.1 : 0, patterns: 0 });
  return { before: author.describe(now, betweenReadings(options)), now, options };
});

/** Each changes a container in place, and returns what undoes that. */
const SPOILERS = {
  Array: (array) => array.push('spoilt') && (() => array.pop()),
  Set: (set) => set.add('spoilt') && (() => set.delete('spoilt')),
  Map: (map) => map.set('spoilt', 1) && (() => map.delete('spoilt')),
  object: (object) => Object.assign(object, { spoilt: 1 }) && (() => delete object.spoilt),
};

/** The call spoils all that the first reading holds, which a copy that is not deep would show. */
function seesChange({ before, now, options }) {
  const kept = new Set(descendantsOf(now, naiveScope()));
  const spoilable = descendantsOf(before, naiveScope()).filter((part) => !kept.has(part));
  let [value, undoers] = [before, []];
  const act = () => {
    undoers = spoilable.map((part) => SPOILERS[kindOf(part)]?.(part));
    value = now;
  };
  try {
    return verdict({ matcher: 'toChangeValue', received: act, expected: () => value, options });
  } catch (error) {
    fc.pre(!/cannot see into an instance of Token/.test(error.message));
    throw error;
  } finally {
    for (const undo of undoers) undo?.();
  }
}

law(
  'toChangeValue sees a change just where the naive matcher tells the readings apart',
  readings,
  (example) => {
    const hasChanged = seesChange(example);
    assert.strictEqual(hasChanged, !matches(example.now, example.before, betweenReadings(example.options)));
    return hasChanged;
  },
  BOTH_VERDICTS,
);
