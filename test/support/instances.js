// One class for each rule about state that an instance does not keep in its keys.

/** A decimal with a currency. */
export class Amount {
  constructor(units, currency) {
    Object.assign(this, { units, currency });
  }
  toNumber() {
    return this.units;
  }
  toString() {
    return this.units.toFixed(2);
  }
}

/** A decimal whose precision is private. */
export class Measure {
  #digits;
  constructor(amount, digits) {
    this.amount = amount;
    this.#digits = digits;
  }
  get digits() {
    return this.#digits;
  }
  toNumber() {
    return this.amount;
  }
  toString() {
    return `${this.amount}`;
  }
}

/** A getter of private state beside a key. It throws where there is no value. */
export class Outcome {
  #value;
  constructor(label, value) {
    this.label = label;
    this.#value = value;
  }
  get value() {
    if (this.#value === null) throw new Error('no value');
    return this.#value;
  }
}

/** A toJSON of private state beside a key. */
export class Envelope {
  #body;
  constructor(to, body) {
    this.to = to;
    this.#body = body;
  }
  toJSON() {
    return { body: this.#body };
  }
}

/** A toString that shows more than the getter does. */
export class Length {
  kind = 'length';
  #size;
  #unit;
  constructor(size, unit) {
    this.#size = size;
    this.#unit = unit;
  }
  get size() {
    return this.#size;
  }
  toString() {
    return `${this.#size} ${this.#unit}`;
  }
}

/** It has no keys, and only a toString. */
export class Word {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toString() {
    return `word ${this.#text}`;
  }
}

/** It has no keys, and a getter shows what its toJSON leaves out. */
export class Ticket {
  #code;
  #seat;
  constructor(code, seat) {
    this.#code = code;
    this.#seat = seat;
  }
  get seat() {
    return this.#seat;
  }
  toJSON() {
    return this.#code;
  }
}

/** Its toJSON gives a text of its key, and leaves out its private state. */
export class Coupon {
  #uses;
  constructor(code, uses) {
    this.code = code;
    this.#uses = uses;
  }
  get uses() {
    return this.#uses;
  }
  toJSON() {
    return `coupon ${this.code}`;
  }
}

/** Its toJSON gives a text that shows all its private state. */
export class Sku {
  kind = 'sku';
  #number;
  constructor(number) {
    this.#number = number;
  }
  get number() {
    return this.#number;
  }
  toJSON() {
    return `sku ${this.#number}`;
  }
}

/** It has nothing but getters, which give the same objects each time. */
export class Link {
  #value;
  #next;
  constructor(value, next) {
    this.#value = value;
    this.#next = next;
  }
  get value() {
    return this.#value;
  }
  get next() {
    return this.#next;
  }
}

export const chainOf = (...values) => values.reduceRight((next, value) => new Link(value, next), null);

export class HttpError extends Error {
  #status;
  constructor(status) {
    super('failed');
    this.#status = status;
  }
  get status() {
    return this.#status;
  }
}

/** Node 20 has no SuppressedError. This is what TypeScript makes in its place, but for the two keys being hidden. */
export const suppressedError = (error, suppressed) =>
  Object.defineProperties(new Error('suppressed'), { error: { value: error }, suppressed: { value: suppressed } });

/** These two are iterable only for yield*, and have the same key. */
class Either {
  constructor(value) {
    this.value = value;
  }
  *[Symbol.iterator]() {
    return yield this;
  }
}
export class Left extends Either {}
export class Right extends Either {}

/** The same, told apart by a string on a prototype that has no class. */
const TAGGED = ['Success', 'Failure'].map((_tag) => ({ _tag, [Symbol.iterator]: Either.prototype[Symbol.iterator] }));
export const exit = (kind, value) => Object.assign(Object.create(TAGGED[kind]), { value });

/** Its items only repeat its keys. */
export class PairRow {
  constructor(fields) {
    Object.assign(this, fields);
  }
  [Symbol.iterator]() {
    return Object.entries(this).values();
  }
}

class Path {
  constructor(segments) {
    this.segments = segments;
  }
  isEqual() {}
}

/** It holds a value object among its internals. */
export class Reference {
  constructor(...segments) {
    this._path = new Path(segments);
  }
}

/** Its toJSON gives one text, whatever it holds. */
export class Secret {
  #text;
  constructor(text) {
    this.#text = text;
  }
  reveal() {
    return this.#text;
  }
  toJSON() {
    return '<redacted>';
  }
}
