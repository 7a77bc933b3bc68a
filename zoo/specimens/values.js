// Amounts, ids and addresses.
import { dinero } from 'dinero.js';
import { CID } from 'multiformats/cid';
import { identity } from 'multiformats/hashes/identity';
import { ONE_TEXT, pair, require, UNEQUAL } from './specimen.js';

const Big = require('big.js');
const BigNumber = require('bignumber.js');
const BN = require('bn.js');
const bson = require('bson');
const { colord } = require('colord');
const currency = require('currency.js');
const Decimal = require('decimal.js');
const Fraction = require('fraction.js');
const { Address4, Address6 } = require('ip-address');
const ipaddr = require('ipaddr.js');
const KSUID = require('ksuid');
const { parsePhoneNumberWithError } = require('libphonenumber-js');
const { Range, SemVer } = require('semver');
const { Money } = require('ts-money');
const { TypeID } = require('typeid-js');

const EURO = { code: 'EUR', base: 10, exponent: 2 };

export const values = {
  'big.js': pair(Big, '19.99', '91.99'),
  'bignumber.js': pair((text) => new BigNumber(text), '1.5', '-1.5'),
  'bn.js': pair((n) => new BN(n), 1, 2 ** 26),
  'decimal.js': pair((text) => new Decimal(text), '1000000.2', '2000000.1'),
  'currency.js': pair((n) => currency(n), 1.5, 15),
  'currency.js symbols': pair((symbol) => currency(5, { symbol }), '€', '¥', ONE_TEXT),
  'dinero.js': pair((amount) => dinero({ amount, currency: EURO }), 1, 900, {
    ...UNEQUAL,
    sameCopy: 'it holds only functions',
  }),
  'fraction.js': pair((text) => new Fraction(text), '1/2', '2/1'),
  'ts-money': pair((code) => new Money(500, code), 'EUR', 'JPY'),
  'bson ObjectId': pair((end) => new bson.ObjectId(end.padStart(24, '0')), '0102', '0201'),
  'bson UUID': pair((end) => new bson.UUID(end.padStart(32, '0')), '0102', '0201'),
  'bson Decimal128': pair((text) => bson.Decimal128.fromString(text), '1.1', '1.2'),
  'bson Long': pair((low) => bson.Long.fromBits(low, 3 - low), 1, 2),
  'bson Binary': pair((type) => new bson.Binary(Buffer.from('a'), type), 0, 128, ONE_TEXT),
  'bson Timestamp': pair((t) => new bson.Timestamp({ t, i: 3 - t }), 1, 2),
  ksuid: pair((byte) => KSUID.fromParts(1.5e12, Buffer.alloc(16, byte)), 1, 2),
  'typeid-js': pair((prefix) => new TypeID(prefix, '01h455vb4pex5vsknk084sn02q'), 'user', 'order'),
  'multiformats CID': pair((bytes) => CID.createV1(0x55, identity.digest(Uint8Array.from(bytes))), [1, 2], [2, 1]),
  'ip-address v4': pair((text) => new Address4(text), '10.0.0.1', '1.0.0.10'),
  'ip-address v6': pair((text) => new Address6(text), '1::2', '2::1'),
  'ipaddr.js': pair(ipaddr.parse, '10.0.0.1', '1.0.0.10'),
  'libphonenumber-js': pair((text) => parsePhoneNumberWithError(text), '+12025550101', '+12025550110', UNEQUAL),
  'semver SemVer': pair((text) => new SemVer(text), '1.0.0-a.b', '1.0.0-b.a'),
  'semver Range': pair((text) => new Range(text), '^1.2.0', '~1.2.0'),
  colord: pair(colord, '#ff0000', '#00ff00'),
};
