import { fractionOf } from '../naive/amounts.js';
import { isObject, millisecondsOf, timeOf } from '../naive/leaves.js';
import { classOf, isNothing, isPlain, keysOf, kindOf, matches, meanings, ownKeys, serialised } from '../naive/match.js';
import { patterns } from '../naive/patterns.js';
import {
  bare,
  ITEM,
  isIgnored,
  isNullAbsent,
  isOn,
  isUnordered,
  step,
  toleranceOf,
  transformed,
} from '../naive/scope.js';
import { Address, Amount, Bag, Box, Id, Moment, Row, Serial } from './classes.js';
import { patternFor } from './pattern-for.js';
import { anyValue, errorOf, KEYS } from './values.js';

/**
 * Writes an expected value for a received one. It takes the liberties that the options in force allow, and now and
 * then slips and takes one that they do not, so that most cases lie just on either side of a match.
 */
export class Author {
  /** `style` has the chances of `slips` and of `patterns` at each place, and says what else may be used. */
  constructor(draw, style) {
    this.draw = draw;
    this.style = style;
  }

  slips() {
    return this.draw.chance(this.style.slips);
  }

  takes(isAllowed, chance = 0.5) {
    return isAllowed ? this.draw.chance(chance) : this.slips();
  }

  describe(value, scope) {
    const { draw, style } = this;
    return draw.apart(() => {
      if (this.takes(isIgnored(scope))) return anyValue(draw, draw.integer(0, 1));
      if (draw.chance(style.patterns)) {
        const pattern = patternFor(this, value, scope);
        if (matches(value, pattern, scope) || draw.chance(style.slips * 4)) return pattern;
      }
      const literal = this.literal(value, scope);
      if (isObject(value) && draw.chance(0.3) && kindOf(value) !== 'RegExp' && transformed(value, scope) !== value)
        return transformed(literal, scope);
      if (fractionOf(literal) && this.takes(isOn(scope, 'numeric'))) return this.respelt(literal);
      return this.takes(scope.json) ? serialised(literal, { json: !meanings.has(literal) }) : literal;
    });
  }

  /** The same amount in another type, or nearly. */
  respelt(amount) {
    const forms = [String, Number, (same) => `${same}e0`, (same) => new Amount(Math.round(Number(`${same}`) * 10))];
    if (this.slips()) return `${amount}e1`;
    return this.draw.pick(Math.abs(`${amount}`) < 1e6 ? forms : [String])(`${amount}`);
  }

  /** Takes the liberties that the options would allow if they reached into it. */
  valueObject(value, scope) {
    if (value instanceof Amount) {
      const tenths = Math.round(this.primitive(value.toNumber(), scope) * 10);
      const mirrored = Number([...`${Math.abs(tenths)}`].reverse().join(''));
      return new Amount(
        this.slips() ? this.draw.pick([-tenths, mirrored]) : tenths,
        this.slips() ? 'eur' : value.currency,
      );
    }
    const inner = this.draw.chance(0.3) ? scope : bare(scope);
    const parts = value.parts.map((part) => this.primitive(part, step(step(inner, 'parts'), ITEM)));
    if (this.takes(isUnordered(step(inner, 'parts')))) parts.reverse();
    return value instanceof Address ? new Address(parts) : new Serial(parts, this.primitive(value.a, step(inner, 'a')));
  }

  /** A value of the same kind, with no pattern at its top. */
  literal(value, scope) {
    if ([Amount, Serial, Address].some((Class) => value instanceof Class)) return this.valueObject(value, scope);
    switch (kindOf(value)) {
      case 'primitive':
        return this.primitive(value, scope);
      case 'Date':
        return new Date(this.time(value.getTime(), scope));
      case 'instant':
        return new Moment(this.time(value.time, scope));
      case 'keyless':
        if (value instanceof Box) return new Box(this.primitive(value.a, step(scope, 'a')));
        return value instanceof Id ? new Id(this.primitive(value.toJSON(), bare(scope))) : value;
      case 'Array':
        return this.items(value, scope, isUnordered(scope));
      case 'Set':
        return new Set(this.items([...value], scope, true));
      case 'iterable':
        return new Bag(this.items([...value], scope, false));
      case 'Uint8Array':
      case 'Float64Array':
        return value.map((item) => this.primitive(item, step(scope, ITEM)));
      case 'Map':
      case 'Error':
      case 'object':
        return this.keyed(value, scope);
      default:
        return new (classOf(value))(value.valueOf());
    }
  }

  primitive(value, scope) {
    const { draw, style } = this;
    if (typeof value === 'number' || typeof value === 'bigint') {
      const distance = toleranceOf(scope, 'distance');
      const share = (Math.abs(Number(value)) * Number.parseFloat(distance)) / 100 || 0;
      const shift = this.shift(typeof distance === 'string' ? Math.min(share, 1e30) : distance);
      if (typeof value === 'number' && this.takes(isOn(scope, 'transform'), 0.3)) return value + 1;
      return shift === 0 ? value : value + (typeof value === 'number' ? shift : BigInt(Math.trunc(shift)));
    }
    if (isNothing(value) && this.takes(isNullAbsent(scope))) return draw.pick([null, undefined]);
    if (typeof value !== 'string') return value;
    const time = timeOf(value);
    let text = Number.isNaN(time) ? value : new Date(this.time(time, scope)).toISOString();
    if (this.takes(scope.whitespace)) text = text.replace(/\r?\n/, draw.pick(['\n', '\r', '\r\n']));
    if (this.takes(scope.whitespace && scope.whitespace !== 'newlines'))
      text = draw.pick([text.trim(), `${text} `, `\n${text}`]);
    if (this.takes(scope.whitespace === 'squish')) text = text.replace(/\s+/, '  ');
    return this.takes(style.ignoresCase || isOn(scope, 'ignoreCase')) ? text.toUpperCase() : text;
  }

  /** Up to the very bound of a tolerance, or on a slip just past it. */
  shift(tolerance = 0) {
    const share = this.draw.pick([0, 1, -1, 0.5]);
    return this.slips() ? (tolerance + this.draw.pick([1, 0.001])) * (share || 1) : tolerance * share;
  }

  time(time, scope) {
    return time + this.shift(millisecondsOf(toleranceOf(scope, 'duration') ?? '0ms'));
  }

  items(list, scope, mayReorder) {
    const { draw } = this;
    const inner = step(scope, ITEM);
    // Describing one item twice and another never is what only a one-to-one pairing notices.
    const items = draw.apart(() => list.map((item) => this.describe(this.slips() ? draw.pick(list) : item, inner)));
    if (this.slips()) items.pop();
    if (this.slips()) items.push(this.describe(draw.pick(list), inner));
    return this.takes(mayReorder, 0.9) ? draw.shuffle(items) : items;
  }

  entries(value, scope, mayDrop = scope.partial) {
    const { draw, style } = this;
    const isMap = kindOf(value) === 'Map';
    const at = (key) => step(scope, key, isMap);
    const isNeedless = (key, item) =>
      isNullAbsent(at(key)) ? isNothing(item) : item === undefined && !isMap && !scope.strict;
    const entries = (isMap ? [...value] : ownKeys(value).map((key) => [key, value[key]]))
      .filter(([key, item]) => !this.takes(mayDrop || isIgnored(at(key)) || isNeedless(key, item), 0.3))
      .map(([key, item]) => [key, this.describe(item, at(key))]);
    const extra = draw.pick(KEYS);
    if (!keysOf(value).includes(extra)) {
      if (this.takes(isIgnored(step(scope, extra)))) entries.push([extra, 0]);
      else if (this.takes(isNullAbsent(at(extra)))) entries.push([extra, null]);
      else if (this.takes(!isMap && !scope.strict && !mayDrop && scope.only.length === 0, 0.1))
        entries.push([extra, undefined]);
      else if (draw.chance(style.patterns)) entries.push([extra, this.nothing()]);
    }
    return draw.chance(0.3) ? entries.reverse() : entries;
  }

  /** A pattern for a key that is not there. */
  nothing() {
    const { absent, optional, anyOf, allOf, exact, withOptions, noneOf, partial } = patterns;
    const core = this.draw.chance(0.5) ? optional(anyValue(this.draw, 0)) : absent();
    if (this.slips())
      return this.draw.pick([
        patterns.anyValue,
        () => noneOf([0]),
        () => partial(core),
        () => allOf([core, undefined]),
      ])();
    return this.draw.pick([
      () => core,
      () => core,
      () => anyOf([0, core]),
      () => allOf([core]),
      () => exact(core),
      () => withOptions(core, {}),
    ])();
  }

  keyed(value, scope) {
    const kind = kindOf(value);
    const entries = this.entries(value, scope);
    const hasNames = entries.every(([key]) => KEYS.includes(key));
    const mayBePlain = !scope.strict && (kind === 'object' || scope.partial || scope.only.length > 0);
    if (hasNames && (isPlain(value) || this.takes(mayBePlain))) return Object.fromEntries(entries);
    if (kind === 'Map') {
      const keyOf = (key) => (isObject(key) || this.draw.chance(0.3) ? this.describe(key, bare(scope)) : key);
      return new Map(entries.map(([key, item]) => [keyOf(key), item]));
    }
    if (kind === 'object') return entries.length > 0 ? new Row(Object.fromEntries(entries)) : {};
    const message = this.primitive(value.message, step(scope, 'message'));
    const cause = value.cause === undefined ? undefined : this.describe(value.cause, step(scope, 'cause'));
    return Object.assign(
      errorOf(this.slips() ? RangeError : classOf(value), message, cause),
      Object.fromEntries(entries),
    );
  }
}
