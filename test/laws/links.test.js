// The search for the values of refs, against trying every assignment.
import assert from 'node:assert';
import { anyOf, containing, each, optional, partial, ref, subsetOf, unordered } from 'expect-unordered';
import { drawn } from './harness/draw.js';
import { BOTH_VERDICTS, law } from './harness/law.js';
import { failureOf, verdict } from './harness/runner.js';

const NAMES = ['a', 'b', 'c', 'd'];
const VALUES = [1, 2, 3];
/** A value that no place holds, for a name that is not needed. */
const UNUSED = 0;

/** A template builds the expected value from a function that says what stands for each name. */
function templateFor(draw, value, namesOf) {
  if (value === null) return () => null;
  if (typeof value === 'number') {
    const pickName = () => draw.pick(draw.chance(0.12) ? NAMES : [...namesOf(value), undefined]);
    const [name, other, form] = [pickName(), draw.pick(NAMES), draw.integer(0, 9)];
    if (name === undefined) return () => value;
    return (use) => (form === 9 ? anyOf([use(other), use(name)]) : form === 8 ? optional(use(name)) : use(name));
  }
  if (!Array.isArray(value)) {
    const entries = Object.entries(value).map(([key, part]) => [
      key,
      draw.apart(() => templateFor(draw, part, namesOf)),
    ]);
    const kept = draw.chance(0.2) ? entries.slice(1) : entries;
    const build = (use) => Object.fromEntries(kept.map(([key, template]) => [key, template(use)]));
    return kept === entries ? build : (use) => partial(build(use));
  }
  const items = draw.shuffle(value.map((item) => draw.apart(() => templateFor(draw, item, namesOf))));
  const all = (use) => items.map((template) => template(use));
  return draw.pick([
    (use) => unordered(all(use)),
    (use) => unordered(all(use)),
    (use) => containing(all(use).slice(1)),
    (use) => subsetOf([...all(use), ...(typeof value[0] === 'number' ? [use('a')] : [])]),
    (use) => (items.length > 0 ? each(anyOf(all(use))) : []),
  ]);
}

const cases = drawn((draw) => {
  const value = () => draw.pick(VALUES);
  const row = () => ({ id: value(), parent: draw.pick([null, ...VALUES]), tags: draw.list(0, 2, value) });
  const received = { main: value(), rows: draw.list(1, draw.chance(0.15) ? 20 : 4, row) };
  const meant = NAMES.map(value);
  const template = templateFor(draw, received, (held) => NAMES.filter((_, at) => meant[at] === held));
  return { received, template, expected: template(ref), isNot: draw.chance(0.3) };
});

const ASSIGNMENTS = NAMES.reduce(
  (partials, name) => partials.flatMap((values) => [UNUSED, ...VALUES].map((value) => ({ ...values, [name]: value }))),
  [{}],
);

law(
  'an assertion with refs passes exactly when some choice of values does, and its message names a cause',
  cases,
  ({ received, template, expected, isNot }) => {
    const matcher = 'toMatchPattern';
    const hasSolution = ASSIGNMENTS.some((values) =>
      verdict({ matcher, received, expected: template((name) => values[name]) }),
    );
    assert.strictEqual(verdict({ matcher, received, expected, isNot }), hasSolution);
    if (!hasSolution) assert.match(failureOf({ matcher, received, expected }), /ref\("[a-d]"\)/);
    return hasSolution;
  },
  BOTH_VERDICTS,
);
