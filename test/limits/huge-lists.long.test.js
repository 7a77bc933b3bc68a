import { each, unique } from 'expect-unordered';
import { listOf } from '../support/data.js';
import { fails } from '../support/verdicts.js';

const SIZE = 500_000;

describe('half a million primitives, all wrong', () => {
  const received = listOf(SIZE, (at) => at);
  const expected = listOf(SIZE, (at) => -1 - at);

  fails('in order', (that) => that(received).toMatchPattern(expected), '500,000');
  fails('in any order', (that) => that(received).toMatchUnordered(expected), '500,000');
  fails('in a Set', (that) => that(new Set(received)).toMatchPattern(new Set(expected)), '500,000');
  fails('looked for', (that) => that(received).toContainAll(expected), '500,000');
  fails('forbidden', (that) => that(received).toContainNone(received), /499,\d+ more/);
  fails('under each', (that) => that(received).toMatchPattern(each('wanted')), '500,000');
  fails('all the same', (that) => that(received.map(() => 'a')).toMatchUnordered(received.map(() => 'b')), '500,000');
  fails('under unique', (that) => that(received.map(() => 'a')).toMatchPattern(unique()), 'unique');
});
