import { exact, withOptions } from 'expect-unordered';
import { listOf } from '../../support/data.js';
import { drawn } from '../harness/draw.js';

const BALLAST = listOf(200, (at) => at);
const setOf = (word) => new Set([word, ...BALLAST]);
const WORDS = ['a', ' a', 'b', ' b', 'c', ' c'];
const [RECEIVED, EXPECTED] = [WORDS.map(setOf), WORDS.map(setOf)];
const SCOPES = [(row) => row, exact, (row) => withOptions(row, { whitespace: 'trim' })];

/** Rows that share a few Sets, long enough for the index to remember their keys, and items that meet them under different options. */
export const sharedLists = () =>
  drawn((draw) => {
    const tags = draw.pick(EXPECTED);
    return {
      list: draw.list(9, 10, () => ({ tags: draw.pick(RECEIVED) })),
      items: draw.list(2, 3, () => draw.pick(SCOPES)({ tags })),
      options: {},
    };
  });
