// Checks the tables of verdicts in the manual, against this package and against the tools that they compare it with.
import { runInNewContext } from 'node:vm';
import BN from 'bn.js';
import * as chai from 'chai';
import equalInAnyOrder from 'deep-equal-in-any-order';
import extended from 'jest-extended';
import { DateTime } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { PAGES, tablesOf } from './pages.js';

chai.use(equalInAnyOrder);
const { toIncludeSameMembers, toIncludeAllMembers, toIncludeAllPartialMembers, toIncludeAnyMembers } = extended;
expect.extend({ toIncludeSameMembers, toIncludeAllMembers, toIncludeAllPartialMembers, toIncludeAnyMembers });

const OTHER_RUNNERS_COLUMN = globalThis.vi ? "Jest's toEqual" : "Vitest's toEqual";

/** By the heading of a column. Any other heading is the name of a matcher. */
const ASSERTIONS = {
  "Jest's toEqual": (received, expected) => expect(received).toEqual(expected),
  "Vitest's toEqual": (received, expected) => expect(received).toEqual(expected),
  'toContainAll, partial': (received, expected) => expect(received).toContainAll(expected, { partial: true }),
  'toMatchUnordered, deep': (received, expected) => expect(received).toMatchUnordered(expected, { deep: true }),
  'not.toIncludeAnyMembers': (received, expected) => expect(received).not.toIncludeAnyMembers(expected),
  arrayContaining: (received, expected) => expect(received).toEqual(expect.arrayContaining(expected)),
  'not.arrayContaining': (received, expected) => expect(received).toEqual(expect.not.arrayContaining(expected)),
  objectContaining: (received, expected) => expect(received).toEqual(expect.objectContaining(expected)),
  members: (received, expected) => chai.expect(received).to.have.members(expected),
  'deep.members': (received, expected) => chai.expect(received).to.have.deep.members(expected),
  'include.deep.members': (received, expected) => chai.expect(received).to.include.deep.members(expected),
  equalInAnyOrder: (received, expected) => chai.expect(received).to.deep.equalInAnyOrder(expected),
  'sort, then toEqual': (received, expected) => expect(received.sort()).toEqual(expected.sort()),
};

class Box {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}

class Vault {
  #value;
  constructor(value) {
    this.#value = value;
  }
  open() {
    return this.#value;
  }
}

class Bag {
  constructor(...items) {
    this.items = items;
  }
  [Symbol.iterator]() {
    return this.items.values();
  }
}

const NAMES = { BN, Box, Vault, Bag, DateTime, Temporal, expect, runInNewContext };
const withoutTicks = (cell) => cell.replaceAll('`', '');
const evaluate = (cell) => new Function(...Object.keys(NAMES), `return ${withoutTicks(cell)}`)(...Object.values(NAMES));

function verdictOf(column, received, expected) {
  const assertion = ASSERTIONS[column] ?? (() => expect(received)[column](expected));
  try {
    assertion(received, expected);
    return 'passes';
  } catch (error) {
    // A crash, a usage error or a misspelt heading is no verdict.
    if (error.matcherResult || error.name === 'AssertionError' || /^\S*expect\(/.test(error.message)) return 'fails';
    throw error;
  }
}

for (const page of PAGES) {
  for (const { header, rows } of tablesOf(page).filter(({ header }) => header[1] === 'Received')) {
    const columns = header.slice(3).map(withoutTicks);
    describe(`${page}: ${columns.join(' and ')}`, () => {
      test.each(rows)('%s', (_case, received, expected, ...stated) => {
        const verdicts = columns.map((column, at) =>
          column === OTHER_RUNNERS_COLUMN ? stated[at] : verdictOf(column, evaluate(received), evaluate(expected)),
        );
        expect(verdicts).toEqual(stated);
        expect(new Set(stated)).toEqual(new Set(['passes', 'fails']));
      });
    });
  }
}
