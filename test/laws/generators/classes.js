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
}

/** Keyless, and shows nothing. */
export class Token {
  use() {}
}
