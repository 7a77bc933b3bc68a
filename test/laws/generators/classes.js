// One class for each way in which an instance is compared.

export class Row {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

export class Bag {
  #items;
  constructor(items) {
    this.#items = items;
  }
  [Symbol.iterator]() {
    return this.#items.values();
  }
}

/** Keyless, and shows itself through a getter. */
export class Box {
  #a;
  constructor(a) {
    this.#a = a;
  }
  get a() {
    return this.#a;
  }
}

/** Keyless, and shows itself through `toJSON`. */
export class Id {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toJSON() {
    return this.#text;
  }
}

/** An instant. */
export class Moment {
  constructor(time) {
    this.time = new Date(time).getTime();
  }
  toJSON() {
    return new Date(this.time).toISOString();
  }
  valueOf() {
    return this.time;
  }
}

/** Keyless, and shows nothing. */
export class Token {
  use() {}
}

/** A decimal. As in the real libraries, its keys hold digits, a sign and a scale. */
export class Amount {
  constructor(tenths, currency = 'EUR') {
    Object.assign(this, { sign: Math.sign(tenths), digits: Array.from(`${Math.abs(tenths)}`, Number), currency });
  }
  toNumber() {
    return (this.sign * this.digits.join('')) / 10;
  }
  toString() {
    return `${this.toNumber()}`;
  }
  toJSON() {
    return this.toString();
  }
}

/** Sealed, as an ObjectId is. */
export class Serial {
  constructor(parts, a) {
    Object.assign(this, { parts, a });
  }
  toJSON() {
    return `${this.a}-${this.parts.join('-')}`;
  }
}

/** It has a text, and is not sealed. */
export class Address {
  constructor(parts) {
    this.parts = parts;
  }
  toString() {
    return this.parts.join(':');
  }
}
