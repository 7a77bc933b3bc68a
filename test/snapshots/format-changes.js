// The values whose copies format 2 changed, and their closest neighbours whose copies it kept.
// Version 0.1 wrote format-1/changed.txt and format-1/kept.txt from these, so they use none of the later options.
import { inspect } from 'node:util';
import { Decimal128, Long } from 'bson';
import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import { stable } from 'expect-unordered';
import { DateTime } from 'luxon';
import * as I from '../support/instances.js';
import { byName } from './print.js';

dayjs.extend(utc);

const masked = (value) => stable([value], { mask: '[]' })[0];

export const changedCopies = () =>
  byName({
    'NaN under mask': masked(Number.NaN),
    'an invalid Date under mask': masked(new Date(Number.NaN)),
    'a decimal with a currency': stable(new I.Amount(5, 'JPY')),
    'a decimal with private state': stable(new I.Measure(5, 2)),
    'a getter beside a key': stable(new I.Outcome('a', 1)),
    'a getter that throws': stable(new I.Outcome('a', null)),
    'a getter of an Error': stable(new I.HttpError(404)),
    'toJSON beside a key': stable(new I.Envelope('Ada', 1)),
    'toString beside a getter': stable(new I.Length(1, 'm')),
    'toString alone': stable(new I.Word('a')),
    'a getter beyond the text of toJSON': stable(new I.Ticket('t1', 7)),
    'a getter beyond the object of toJSON': stable(new I.Ticket({ n: 1 }, 7)),
    'a getter of a sealed instance': stable(new I.Coupon('c1', 7)),
    'four levels of getters': stable(I.chainOf(1, 2, 3, 4)),
    'a suppressed error': stable(I.suppressedError(1, 2)),
    'a class for yield*': stable(new I.Left(1)),
    'a prototype for yield*': stable(I.exit(0, 1)),
    'the path of a reference': stable(new I.Reference('b', 'a'), { ignoreOrder: true }),
    'a masked key in a row of pairs': stable(new I.PairRow({ token: 't1' }), { mask: 'token' }),
    'transform for a primitive': stable([1], { transform: [[Number, (n) => n + 1]] }),
  });

function withBigIntToJson(call) {
  Object.defineProperty(BigInt.prototype, 'toJSON', { value: () => 'text', configurable: true });
  try {
    return call();
  } finally {
    delete BigInt.prototype.toJSON;
  }
}

export const keptCopies = () =>
  byName({
    'other odd values under mask': [1 / 0, Object(Number.NaN), DateTime.invalid('no')].map(masked),
    'a decimal whose key repeats its text': stable(new I.Amount(5, '5.00')),
    'decimals with other keys': stable([Long.fromInt(5, true), Decimal128.fromString('1.10')]),
    'a decimal as an id': stable({ id: new I.Amount(5, 'JPY') }, { ids: { n: 'id' } }),
    'a number from toJSON as an id': stable([new I.Ticket(1, 7), 1], { ids: { n: '[]' } }),
    'a sealed instance whose text shows all': stable(new I.Sku(1)),
    'three levels of getters': stable(I.chainOf(1, 2, 3)),
    'private state under json': stable(new I.Envelope('Ada', 1), { json: true }),
    'a getter that only names': stable(new I.Outcome('a', 1), { only: 'value' }),
    'a row of pairs': stable(new I.PairRow({ b: 1, a: [2, 1] })),
    'a row of pairs in any order': stable(new I.PairRow({ b: 1, a: [2, 1] }), { ignoreOrder: true }),
    'a row of pairs under a wildcard': stable(new I.PairRow({ b: 1 }), { mask: '*' }),
    'the path of a reference in order': stable(new I.Reference('b', 'a')),
    'an array with other keys': stable(Object.assign([1], { total: 9 })),
    'an instant with an offset': stable(dayjs.utc(0).utcOffset(540)),
    'a hook for printing': stable({ [inspect.custom]: Math.max }),
    'a bigint with toJSON': withBigIntToJson(() => stable([1n], { json: true })),
  });
