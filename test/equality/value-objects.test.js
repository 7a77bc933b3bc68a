import Big from 'big.js';
import BigNumber from 'bignumber.js';
import BN from 'bn.js';
import { Decimal128, Long, ObjectId, UUID } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { anyNumber, near, partial, recent, sorted, unique, unordered } from 'expect-unordered';
import ipaddr from 'ipaddr.js';
import { DateTime, Duration } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { listOf, shuffle } from '../support/data.js';
import { fails, messageOf, passes, refuses, table, tellsApart } from '../support/verdicts.js';

const LOOSE = { partial: true, ignoreOrder: true, ignoreCase: true, whitespace: 'squish', nullAsAbsent: true };

const DECIMALS = {
  'big.js': (text) => new Big(text),
  'decimal.js': (text) => new Decimal(text),
  'bignumber.js': (text) => new BigNumber(text),
  'bn.js': (text) => new BN(text),
  Long: (text) => Long.fromString(text),
};

describe.each(Object.entries(DECIMALS))('a decimal of %s', (_, of) => {
  table('by its value', of('1200'), { yes: [of('01200')], no: [of('2100'), of('-1200'), of('120'), 1200, '1200', {}] });
  table('whose digits no option reaches', of('1000000200000030'), { options: LOOSE, no: [of('1000000300000020')] });
  table('under a tolerance', of('250'), {
    options: { within: 2 },
    yes: [of('248'), of('252')],
    no: [of('253'), of('-250'), of('2500'), 250],
  });
  table('under a percentage', of('-200'), { options: { within: '1%' }, yes: [of('-202')], no: [of('-203')] });
  table('measured exactly', of('9007199254740992'), { options: { within: 0.5 }, no: [of('9007199254740993')] });
  table('under numeric', of('75'), { options: { numeric: true }, yes: [75, 75n, '75.0', new Big(75)], no: [57] });
  tellsApart('in long lists', (n) => of(`${n}`), undefined, LOOSE);
  tellsApart(
    'in long lists, under a tolerance',
    (n) => of(`${n}1`),
    (n) => of(`${n}0`),
    { within: 1 },
  );
  fails('it is found when forbidden', (that) => that(listOf(40, (n) => of(`${n}`))).toContainNone([of('7')]));
  fails('it is found twice', (that) => that([of('7'), of('07')]).toMatchPattern(unique()));
  passes('it is sorted by value', (that) => that([of('9'), of('10')]).toMatchPattern(sorted({ numeric: true })));
  test('a message has its text and none of its keys', async () => {
    const message = await messageOf(() => expect([{ total: of('1998') }]).toMatchUnordered([{ total: of('1999') }]));
    expect(message).toMatch(/\(1999\).*\(1998\)/);
    expect(message).not.toMatch(/total[.[]/);
  });
});

describe('decimals', () => {
  table('of other classes', new Big(5), { options: { within: 1 }, no: [new Decimal(5), new BN(5)] });
  table('of a cloned constructor', new Decimal('0.5'), { yes: [new (Decimal.clone({ precision: 3 }))('0.50')] });
  table('that are not finite', new Decimal(Number.POSITIVE_INFINITY), {
    options: { within: 5 },
    yes: [new Decimal(1).div(0)],
    no: [new Decimal(-1).div(0), new Decimal(Number.NaN), new Decimal(1)],
  });
  table('too large for a numeral', new Big('12e2000'), {
    options: { ...LOOSE, within: 5 },
    yes: [new Big('1.2e2001')],
    no: [new Big('21e2000'), new Big('12e2001')],
  });
  table('under json', new Decimal('19.90'), { options: { json: true }, yes: ['19.9'], no: [19.9] });
  table('read by a plain object', partial({ s: -1 }), { yes: [new Decimal(-3)], no: [new Decimal(3)] });
  refuses(
    'only, at a key that they lack',
    (that) => that({ total: new Big(1) }).toMatchPattern({ total: new Big(2) }, { only: 'total.amount' }),
    '"amount"',
  );
  fails(
    'are named by their tag, whatever a bundler has called the class',
    (that) => that(Object.assign(new Decimal(1), { constructor: Decimal.clone(), s: -1 })).toMatchPattern(1),
    'Decimal(-1)',
  );
});

describe('a decimal with a currency', () => {
  class Money {
    constructor(cents, currency) {
      Object.assign(this, { cents, currency });
    }
    toNumber() {
      return this.cents / 100;
    }
    toString() {
      return this.toNumber().toFixed(2);
    }
  }
  const currencies = [
    ['EUR', 'eur'],
    ['EUR', null],
    ['EUR', undefined],
    [true, false],
    [978, 840],
    [978n, 840n],
    [Symbol('EUR'), Symbol('CHF')],
    [{ code: 'EUR' }, { code: 'CHF' }],
  ];
  for (const [one, other] of currencies) {
    table(`as ${typeof one}`, new Money(500, one), {
      options: { ...LOOSE, numeric: true, within: 1 },
      yes: [new Money(500, one)],
      no: [new Money(500, other)],
    });
  }
  table('may be a little off', new Money(500, 'EUR'), {
    options: { within: 0.01 },
    yes: [new Money(501, 'EUR')],
    no: [new Money(501, 'CHF'), new Money(502, 'EUR')],
  });
  table('shows what its text has rounded away', new Money(500, 'EUR'), { no: [new Money(500.1, 'EUR')] });
  tellsApart('in long lists', (n) => new Money(500, `C${n}`));
  fails('is told', (that) => that(new Money(5, 'EUR')).toMatchPattern(new Money(5, 'CHF')), 'EUR', 'CHF');
});

const SEALED = {
  ObjectId: (n) => new ObjectId(String(n).padStart(24, '0')),
  UUID: (n) => new UUID(String(n).padStart(32, '0')),
  Decimal128: (n) => Decimal128.fromString(`${n}`),
  Duration: (n) => Duration.fromMillis(n),
};

describe.each(Object.entries(SEALED))('a sealed %s', (name, of) => {
  for (const options of [{ ...LOOSE, within: 500 }, { within: { '**': '900%' }, ignoreOrder: '**' }, { only: 'value' }])
    table(`under ${Object.keys(options)}`, of(102), { options, yes: [of(102)], no: [of(103), of(201)] });
  tellsApart('in long lists', of, of, { ...LOOSE, within: 3 });
  table('under json', of(7), { options: { json: true }, yes: [JSON.parse(JSON.stringify(of(7)))], no: [of(8)] });
  test('a message has its text and none of its keys', async () => {
    const message = await messageOf(() => expect({ id: of(1) }).toMatchPattern({ id: of(2) }));
    expect(message).toContain(`.id: expected ${name}(${of(2)}), received ${name}(${of(1)})`);
  });
});

describe('a sealed instance', () => {
  class Swatch {
    constructor(red, name = 'a') {
      Object.assign(this, { red, name });
    }
    toJSON() {
      return `red ${this.red}`;
    }
  }
  table('takes a path that goes on inside it', new Swatch(9), {
    options: { within: { 'value.red': 1 }, ignoreCase: true },
    yes: [new Swatch(10)],
    no: [new Swatch(11), new Swatch(9, 'A')],
  });
  table('and none that ends at it', new Swatch(9), { options: { within: { value: 1 } }, no: [new Swatch(10)] });
  table('takes except', new Swatch(9), { options: { except: '**.name' }, yes: [new Swatch(9, 'b')] });
  table('takes only', new Swatch(9), {
    options: { only: 'value.name' },
    yes: [new Swatch(1)],
    no: [new Swatch(9, 'b')],
  });
  table('is read by a plain object', partial({ red: near(9, 1) }), { yes: [new Swatch(10)], no: [new Swatch(11)] });
  fails(
    'is entered where the texts agree',
    (that) => that(new Swatch(9, 'a')).toMatchPattern(new Swatch(9, 'b')),
    '.name',
  );

  const amount = (cents) =>
    Object.assign(Object.create({ toJSON: () => cents, toString: () => `${cents}.00` }), { cents });
  fails('prints by its text without a constructor', (that) => that(amount(1)).toMatchPattern(amount(2)), '(2.00)');

  test('is asked for its text a few times, however many rows share it', () => {
    let calls = 0;
    class Counted extends Swatch {
      toJSON() {
        calls++;
        return super.toJSON();
      }
    }
    const rows = (swatch) => listOf(500, (id) => ({ id, swatch }));
    expect(shuffle(rows(new Counted(1)))).toMatchUnordered(rows(new Counted(1)), { within: '1s', deep: true });
    expect(calls).toBeLessThan(10);
  });
});

describe('another instance with a text', () => {
  const ip = (text) => ipaddr.parse(text);
  table('keeps its numbers in order', ip('10.0.0.1'), { options: LOOSE, yes: [ip('10.0.0.1')], no: [ip('1.0.0.10')] });
  table('under unordered too', unordered({ ip: ip('::1:2') }), { no: [{ ip: ip('::2:1') }] });
  table('unless a path names them', ip('10.0.0.1'), {
    options: { ignoreOrder: 'value.octets' },
    yes: [ip('1.0.0.10')],
  });
  table('is read by a plain object', partial({ octets: [10, 0, 0, anyNumber()] }), { yes: [ip('10.0.0.9')] });
  tellsApart('in long lists', (n) => ip(`10.0.${n % 7}.${Math.floor(n / 7)}`), undefined, LOOSE);

  class Squad {
    constructor(members, rating = 1) {
      Object.assign(this, { members, rating });
    }
    toString() {
      return this.members.join();
    }
  }
  table('is otherwise reached by the options', new Squad(['a', 'b']), {
    options: { ignoreOrder: true, within: 0.1 },
    yes: [new Squad(['b', 'a'], 1.1)],
  });
  table('has none if the method throws', new Squad(null), { yes: [new Squad(null)], no: [new Squad(null, 2)] });
});

describe('instant objects', () => {
  const time = (n) => Date.UTC(2030, 0, 1, n);
  const zoned = (n, zone = 'UTC') => Temporal.Instant.fromEpochMilliseconds(time(n)).toZonedDateTimeISO(zone);
  tellsApart(
    'Luxon, whatever it has cached',
    (n) => [DateTime.fromMillis(time(n))].find(({ weekNumber }) => weekNumber),
    (n) => DateTime.fromMillis(time(n)),
  );
  tellsApart(
    'Day.js, whatever its locale',
    (n) => Object.assign(dayjs(time(n)), { $L: 'fr' }),
    (n) => dayjs(time(n)),
  );
  table('of other classes', dayjs(0), { options: { within: '1s' }, yes: [dayjs(9)], no: [DateTime.fromMillis(0)] });
  table('take no number', dayjs(0), { options: { within: 1e6 }, no: [dayjs(9)] });
  table('a zoned time has its zone', zoned(1), { yes: [zoned(1)], no: [zoned(1, 'Europe/Oslo')] });
  tellsApart('but not under a duration', (n) => zoned(n, 'Europe/Oslo'), zoned, { within: '1m' });
  table('a zoned time is near a Date', near(new Date(time(1)), '0ms'), {
    yes: [zoned(1, 'Asia/Tokyo')],
    no: [zoned(2)],
  });
  passes('and recent', (that) => that(Temporal.Now.zonedDateTimeISO('Asia/Tokyo')).toMatchPattern(recent('5m')));
  table('and sorted by time', sorted(), {
    yes: [[zoned(1, 'Asia/Tokyo'), zoned(2)]],
    no: [[zoned(2), zoned(1, 'Asia/Tokyo')]],
  });

  class Visit {
    constructor(guest) {
      this.guest = guest;
    }
    toJSON() {
      return '2030-01-01';
    }
  }
  table('one that merely serialises to a date keeps its keys', new Visit('a'), {
    options: { within: '1d' },
    yes: [new Visit('a')],
    no: [new Visit('b')],
  });
});
