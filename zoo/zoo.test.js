// Holds every specimen to one law: different values never match, and values that are built alike match wherever
// toEqual accepts them. docs/contributing/objects.md says how to add a specimen.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { stable, unique } from '../dist/esm/index.js';
import { collections } from './specimens/collections.js';
import { compiled } from './specimens/compiled.js';
import { dates } from './specimens/dates.js';
import { models } from './specimens/models.js';
import { platform } from './specimens/platform.js';
import { results } from './specimens/results.js';
import { schemas } from './specimens/schemas.js';
import { sdks } from './specimens/sdks.js';
import { values } from './specimens/values.js';

const SPECIMENS = { results, values, dates, collections, models, sdks, schemas, platform, compiled };

const manual = readFileSync(new URL('../docs/equality.md', import.meta.url), 'utf8');
const stricterTable = manual.slice(manual.indexOf('### Stricter'), manual.indexOf('### Looser'));

/** Enough other rows for the index to be used. */
const among = (value) => [...Array.from({ length: 40 }, (_, n) => ({ value: n })), { value }];
const copyOf = (value) => inspect(stable({ value }, { ignoreOrder: true }), { depth: null, maxArrayLength: null });

/** Every way to ask whether two values are the same. Each is given `expect`, or its negation. */
const QUESTIONS = {
  alone: (that, a, b) => that({ value: a }).toMatchPattern({ value: b }),
  'in any order': (that, a, b) => that({ value: a }).toMatchUnordered({ value: b }),
  'under partial': (that, a, b) => that({ value: a }).toMatchPartial({ value: b }),
  'in a long list': (that, a, b) => that(among(a).reverse()).toMatchUnordered(among(b)),
  'under deep': (that, a, b) => that(among(a).reverse()).toMatchUnordered(among(b), { deep: true }),
  'as the whole value': (that, a, b) => that(a).toMatchUnordered(b),
};
const negated = (value) => expect(value).not;

function isEqualToRunner(a, b) {
  try {
    expect({ value: a }).toEqual({ value: b });
    return true;
  } catch {
    return false;
  }
}

function testDifferent(makeOne, makeOther, { sameItems, sameCopy }) {
  for (const [name, ask] of Object.entries(QUESTIONS)) {
    if (name === 'as the whole value' && sameItems) continue;
    test(`different, ${name}`, () => {
      ask(negated, makeOne(), makeOther());
      ask(negated, makeOther(), makeOne());
    });
  }
  test('different, in a message', () =>
    assert.throws(() => QUESTIONS.alone(expect, makeOne(), makeOther()), /^expect\(|\.value/m));
  test('different, as a forbidden item', () => expect(among(makeOne())).toContainNone([{ value: makeOther() }]));
  test(sameCopy ? `different, but with one copy: ${sameCopy}` : 'different, in stable', () =>
    expect(copyOf(makeOne()) === copyOf(makeOther())).toBe(sameCopy !== undefined),
  );
}

function testAlike(makeOne, makeOther, { unreadable }) {
  for (const [name, ask] of Object.entries(QUESTIONS)) test(`alike, ${name}`, () => ask(expect, makeOne(), makeOne()));
  test('alike, as a forbidden item', () => expect(among(makeOne())).not.toContainNone([{ value: makeOne() }]));
  test('alike, in unique', () => expect([makeOne(), makeOne()]).not.toMatchPattern(unique()));
  test('alike, in stable', () => expect(copyOf(makeOne())).toBe(copyOf(makeOne())));
  test(unreadable ? `refused in toChangeValue: ${unreadable}` : 'in toChangeValue', () => {
    const readings = [makeOne(), makeOther()];
    if (unreadable) return assert.throws(() => expect(() => {}).toChangeValue(() => readings[0]), /cannot see into/);
    expect(() => {}).not.toChangeValue(() => readings[0]);
    expect(() => readings.shift()).toChangeValue(() => readings[0]);
  });
}

/** Two values that are built alike do not match. The law allows that for two reasons alone. */
function testUnequal(make, reason) {
  test(`alike, but unequal: ${reason}`, () => {
    QUESTIONS.alone(negated, make(), make());
    if (reason === 'as in toEqual') expect(isEqualToRunner(make(), make())).toBe(false);
    else expect(stricterTable).toContain(`| ${reason} |`);
  });
}

/** A limit: two different values match. The runners must be just as blind. */
function testUnseen(makeOne, makeOther, reason) {
  test(`different, but only in ${reason}`, () => {
    QUESTIONS.alone(expect, makeOne(), makeOther());
    expect(isEqualToRunner(makeOne(), makeOther())).toBe(true);
  });
}

for (const [group, specimens] of Object.entries(SPECIMENS)) {
  for (const [name, [makeOne, makeOther, exceptions = {}]] of Object.entries(specimens)) {
    describe(`${group}: ${name}`, () => {
      if (exceptions.unseen) return testUnseen(makeOne, makeOther, exceptions.unseen);
      testDifferent(makeOne, makeOther, exceptions);
      if (exceptions.unequal) testUnequal(makeOne, exceptions.unequal);
      else testAlike(makeOne, makeOther, exceptions);
    });
  }
}
