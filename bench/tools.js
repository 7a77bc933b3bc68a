// Ways to assert that shuffled rows are the expected ones. Each gets the rows shuffled, sorted and as expected.
import { isDeepStrictEqual } from 'node:util';
import * as chai from 'chai';
import deepEqualInAnyOrder from 'deep-equal-in-any-order';
import isEqual from 'fast-deep-equal';
import { invoices, shuffle } from '../test/support/data.js';

chai.use(deepEqualInAnyOrder);

const byId = (rows) => rows.toSorted((a, b) => a.id - b.id);

/** `maxTimed` is the largest size that a tool is given, so that it finishes in seconds. */
export const TOOLS = {
  toMatchUnordered: {
    maxTimed: 1e5,
    run: (expect, { shuffled, expected }) => expect(shuffled).toMatchUnordered(expected),
  },
  'toEqual, already sorted': { maxTimed: 1e5, run: (expect, { sorted, expected }) => expect(sorted).toEqual(expected) },
  'sort, then toEqual': {
    maxTimed: 1e5,
    run: (expect, { shuffled, expected }) => expect(byId(shuffled)).toEqual(byId(expected)),
  },
  'a Map by id, and fast-deep-equal': {
    maxTimed: 1e5,
    run(expect, { shuffled, expected }) {
      const rows = new Map();
      for (const row of shuffled) rows.set(row.id, row);
      expect(rows.size === expected.length && expected.every((row) => isEqual(rows.get(row.id), row))).toBe(true);
    },
  },
  'isDeepStrictEqual, already sorted': {
    maxTimed: 1e5,
    run: (expect, { sorted, expected }) => expect(isDeepStrictEqual(sorted, expected)).toBe(true),
  },
  'jest-extended': {
    maxTimed: 1000,
    run: (expect, { shuffled, expected }) => expect(shuffled).toIncludeSameMembers(expected),
  },
  'Chai deep.members': {
    maxTimed: 1000,
    run: (_, { shuffled, expected }) => chai.expect(shuffled).to.have.deep.members(expected),
  },
  'deep-equal-in-any-order': {
    maxTimed: 1e4,
    run: (_, { shuffled, expected }) => chai.expect(shuffled).to.deep.equalInAnyOrder(expected),
  },
};

export function rowsOf(size) {
  const sorted = invoices(size);
  return { sorted, shuffled: shuffle(sorted), expected: invoices(size) };
}
