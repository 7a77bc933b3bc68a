const { clz32, imul } = Math;
const Slots = Int32Array;

/**
 * A hash table from 32-bit keys to numbers other than zero. A look-up in a Map of 100,000 keys
 * costs several cache misses, and was the largest cost of matching; here it costs one.
 */
export class KeyTable {
  /** Each key, and then its value. */
  private readonly slots: Int32Array;
  private readonly shift: number;

  constructor(mostKeys: number) {
    this.shift = clz32(mostKeys + (mostKeys >> 1) + 1);
    this.slots = new Slots(2 << (32 - this.shift));
  }

  /** Zero if the key is not there. */
  get(key: number): number {
    return this.slots[this.slotOf(key) + 1];
  }

  set(key: number, value: number): void {
    const slot = this.slotOf(key);
    this.slots[slot] = key;
    this.slots[slot + 1] = value;
  }

  private slotOf(key: number): number {
    const { slots } = this;
    let slot = (imul(key, 0x9e3779b1) >>> this.shift) << 1;
    while (slots[slot + 1] !== 0 && slots[slot] !== key) slot = (slot + 2) & (slots.length - 1);
    return slot;
  }
}
