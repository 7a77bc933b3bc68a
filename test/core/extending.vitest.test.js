// Whoever adds an option or a leaf rule may forget the index. That must cost time, and never a verdict.
import { containing, containingNone, unordered } from 'expect-unordered';
import { RULE_MAKERS } from '../../src/core/leaves/leaf-rule-of.ts';
import { listOf, shuffle } from '../support/data.js';
import { fails, passes, tellsApart } from '../support/verdicts.js';

// A new option, declared with nothing but what it accepts, and that a leaf rule reads it.
vi.mock('../../src/core/options/options.ts', async (original) => {
  const real = await original();
  const accepts = { words: 'true or false', test: (value) => typeof value === 'boolean' };
  const added = {
    reversed: { accepts, off: false, loosensLeaves: true },
    anagrams: { accepts, off: false, loosensLeaves: true },
  };
  return {
    OPTIONS: { ...real.OPTIONS, ...added },
    OPTION_NAMES: [...real.OPTION_NAMES, ...Object.keys(added)],
    MATCH_OPTIONS: { ...real.MATCH_OPTIONS, reversed: accepts, anagrams: accepts },
  };
});
vi.mock('../../src/core/comparison/indexed-options.ts', async (original) => ({
  INDEXED_OPTIONS: [...(await original()).INDEXED_OPTIONS, 'reversed'],
}));
vi.hoisted(() => vi.resetModules());

const reverse = (text) => [...text].reverse().join('');
const lettersOf = (text) => [...text].sort().join('');

RULE_MAKERS.unshift(({ value }, { settings }) => {
  if (typeof value !== 'string') return undefined;
  if (settings.reversed) return { matches: (received) => [value, reverse(value)].includes(received.value) };
  if (!settings.anagrams) return undefined;
  // A wrong constraint, as one would be that was written before the option. The index must not ask for it.
  const constraint = () => ({ type: 'key', read: (text) => text, argument: undefined, key: value });
  return { matches: (received) => lettersOf(`${received.value}`) === lettersOf(value), constraint };
});

beforeAll(async () => expect.extend((await import('expect-unordered')).matchers));

describe.each([
  ['a leaf rule that gives no key', { reversed: true }],
  ['an option that the index was not told of', { anagrams: true }],
])('%s', (_, options) => {
  const word = (n) => `${'x'.repeat(n)}yz`;
  tellsApart('tells rows apart', (n) => reverse(word(n)), word, options);

  for (const length of [8, 9, 200]) {
    const rows = shuffle(listOf(length, (n) => ({ name: reverse(word(n)) })));
    const wanted = listOf(length, (n) => ({ name: word(n) }));
    const strangers = listOf(length, (n) => ({ name: `other ${n}` }));
    passes(`pairs ${length} rows`, (that) => that(rows).toMatchPattern(unordered(wanted, options)));
    passes(`finds one of ${length}`, (that) => that(rows).toMatchPattern(containing(wanted.slice(-1), options)));
    passes(`finds no stranger among ${length}`, (that) =>
      that(rows).toMatchPattern(containingNone(strangers, options)),
    );
    fails(`finds a forbidden row among ${length}`, (that) =>
      that(rows).toMatchPattern(containingNone([...strangers, wanted[3]], options)),
    );
  }
});
