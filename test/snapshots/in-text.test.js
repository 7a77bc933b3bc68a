import { runInNewContext } from 'node:vm';
import { ObjectId } from 'bson';
import Decimal from 'decimal.js';
import { inText, stable } from 'expect-unordered';
import { DateTime } from 'luxon';
import { refuses } from '../support/verdicts.js';
import { copies } from './copies.js';

const [A, B] = ['c7f1b9a2-3d44-4e0b-9a51-0d6c1f2e7b38', '00000000-1111-2222-3333-444444444444'];
const HEX = '65f0c0ffee65f0c0ffee65f0';
const UUIDS = { ids: { id: inText('uuid') } };
const DIGITS = { mask: inText(/\d+/) };

describe('under mask', () => {
  copies('every match is masked', { log: ['1 of 23', 'none'] }, DIGITS, { log: ['<masked> of <masked>', 'none'] });
  copies('so is the value itself', 'took 5ms', DIGITS, 'took <masked>ms');
  copies('a key is searched', { b1: 1, a: 2 }, DIGITS, { a: 2, 'b<masked>': 1 });
  copies('so is the key of a Map', new Map([['a1', 1]]), DIGITS, new Map([['a<masked>', 1]]));
  copies('and the name of a header', new Headers({ 'x-1': '2' }), DIGITS, { 'x-<masked>': '<masked>' });
  copies('and the message of an Error', new Error('row 7'), DIGITS, { message: 'row <masked>', name: 'Error' });
  copies('a number and a decimal are no text', [12, new Decimal(34)], DIGITS, [12, '34']);
  copies('what is masked does not decide the order', ['1b', '2a'], { ...DIGITS, ignoreOrder: true }, [
    '<masked>a',
    '<masked>b',
  ]);
  copies('a Set still counts its members', new Set(['a1', 'a2']), DIGITS, ['a<masked>', 'a<masked>']);

  test('a placeholder is not searched', () => {
    const value = { at: 1, page: Object.assign([1].values(), { 2: 3 }) };
    value.self = value;
    expect(stable(value, { mask: ['at', inText(/[e<]/)] })).toEqual({
      at: '<number>',
      'pag<masked>': { 2: 3, '<items>': [1] },
      's<masked>lf': '<cycle>',
    });
  });
});

describe('under ids', () => {
  copies('a match that occurs again gets a number', [`/a/${A}`, `${B} ${A}`], UUIDS, ['/a/<id#1>', '<id> <id#1>']);
  copies('a key always gets one', { [A]: 3, [B]: 99 }, UUIDS, { '<id#1>': 3, '<id#2>': 99 });
  copies('so does the key of a Map', new Map([[`/${A}`, 1]]), UUIDS, new Map([['/<id#1>', 1]]));
  copies('and a string inside one', new Map([[{ k: A }, B]]), UUIDS, new Map([[{ k: '<id#1>' }, '<id>']]));
  copies('a path still finds a key as it was', { [A]: 1, [B]: 2 }, { ...UUIDS, except: A }, { '<id#1>': 2 });
  copies(
    'a match is the id that a path selects',
    { id: A, self: `/orders/${A}`, url: new URL(`https://a.test/${A}`) },
    { ids: { order: ['id', inText('uuid')] } },
    { id: '<order#1>', self: '/orders/<order#1>', url: 'https://a.test/<order#1>' },
  );
  copies(
    'and the id of an instance with that text',
    { id: new ObjectId(HEX), other: new ObjectId(HEX), self: `/${HEX}` },
    { ids: { doc: ['id', inText(/[\da-f]{24}/)] } },
    { id: '<doc#1>', other: '<doc#1>', self: '/<doc#1>' },
  );
  copies('but not a number', { id: 7, self: '/7' }, { ids: { n: ['id', inText(/\d/)] } }, { id: '<n>', self: '/<n>' });
  copies('a masked match may stand beside it', `${A} 5ms`, { ...UUIDS, mask: inText(/\d+ms/) }, '<id> <masked>');

  test('keys come sorted, with symbols last', () => {
    const symbol = Symbol('a');
    const copy = stable({ [symbol]: 1, z: 1, [A]: 1, '!': 1 }, UUIDS);
    expect(Reflect.ownKeys(copy)).toEqual(['!', '<id#1>', 'z', symbol]);
  });

  test('__proto__ is a key like any other', () => {
    expect(JSON.stringify(stable(JSON.parse(`{"__proto__":1,"${A}":2}`), UUIDS))).toBe('{"<id#1>":2,"__proto__":1}');
  });

  test('a broken link shows', () => {
    const form = (label, input) => stable(`<label for="${label}"><input id="${input}">`, UUIDS);
    expect(form(A, A)).toBe(form(B, B));
    expect(form(A, A)).not.toBe(form(A, B));
  });
});

describe('where two select one text', () => {
  const [ab, bc] = [inText(/ab/), inText(/bc/)];
  copies('the first listed wins', 'abc ab', { mask: [bc, ab] }, 'a<masked> <masked>');
  copies('the first label wins', 'abc', { ids: { y: bc, x: ab } }, 'a<y>');
  copies('matches that only touch both count', 'abbcab', { ids: { y: bc, x: ab } }, '<x#1><y><x#1>');
  copies('ids win over mask', 'abc', { mask: ab, ids: { x: bc } }, 'a<x>');
  copies('a path of mask wins', { a: 'ab' }, { mask: 'a', ids: { x: ab } }, { a: '<string>' });
  copies('a path of ids wins', { a: 'ab!' }, { ids: { x: ab, y: 'a' } }, { a: '<y>' });
  copies('each sees the whole text', 'ab=7', { mask: [ab, inText(/(?<=b=)\d/)] }, '<masked>=<masked>');
});

describe('what it finds', () => {
  const masked = (text, what) => stable(text, { mask: inText(what) });

  test('a UUID in either letter case, whatever stands around it', () => {
    expect(masked(`user_${A.toUpperCase()}%2F${B}x`, 'uuid')).toBe('user_<masked>%2F<masked>x');
    expect(masked(A.slice(1), 'uuid')).toBe(A.slice(1));
  });

  test.each(['2031-05-02', '2031-05-02 09:00', '2031-05-02T09:00:00.123456Z', '2031-05-02T09:00:00-05:30'])(
    'the date %s',
    (date) => expect(masked(`at ${date}: up`, 'isoDate')).toBe('at <masked>: up'),
  );

  test.each(['2031-02-30', '2031-13-01', '12031-05-02', '2031-05-021', A])('no date in %s', (text) =>
    expect(masked(text, 'isoDate')).toBe(text),
  );

  test('a date before something that is no time', () => {
    expect(masked('2031-05-02 99:15', 'isoDate')).toBe('<masked> 99:15');
  });

  test('the text of an instant, and of a Date under json', () => {
    const options = { mask: inText('isoDate') };
    expect(stable([DateTime.utc(2031), new Date(0)], options)).toEqual(['<masked>', new Date(0)]);
    expect(stable([new Date(0)], { ...options, json: true })).toEqual(['<masked>']);
  });

  test('every match of a RegExp, whatever its flags, its lastIndex and its realm', () => {
    const sticky = Object.assign(/a/giy, { lastIndex: 2 });
    expect([masked('a-A', sticky), sticky.lastIndex]).toEqual(['<masked>-<masked>', 2]);
    expect(masked('a-a', runInNewContext('/a/'))).toBe('<masked>-<masked>');
  });
});

describe('a usage error', () => {
  for (const [title, call, says] of [
    ['a string that is no known name', () => inText('ulid'), "a RegExp, 'uuid' or 'isoDate'"],
    ['no argument', () => inText(), 'but is undefined'],
    ['two arguments', () => inText(/a/, /b/), 'too many arguments'],
    ['a RegExp that matches the empty string', () => inText(/x*/i), '/x*/i matches the empty string'],
    ['one that does so only inside a text', () => stable('a', { mask: inText(/\b/) }), 'matches the empty string'],
    ['inText that was not called', () => stable('a', { mask: inText }), 'but is a function'],
    ['inText in another option', () => stable('a', { except: inText('uuid') }), 'the option except must be'],
    ['inText as a step of a path', () => stable('a', { mask: [['a', inText('uuid')]] }), 'must list one or more'],
    ['two keys that become one', () => stable({ a1: 1, a2: 1 }, DIGITS), 'two keys into "a<masked>"'],
    ['two such keys of a Map', () => stable(new Map(Object.entries({ a1: 1, a2: 2 })), DIGITS), 'two keys'],
    ['a key that spells the placeholder of another', () => stable({ [A]: 1, '<id#1>': 2 }, UUIDS), 'two keys'],
  ]) {
    refuses(title, call, says);
  }
});
