const PERMANENT = 2 ** 31 - 1;

/** The received items that a search skips. It clears in constant time: only stamps of the current epoch count. */
export class ExcludedSet {
  private readonly stamps: Int32Array;
  /** Goes up by one each time the set is cleared. */
  epoch = 1;

  constructor(size: number) {
    this.stamps = new Int32Array(size);
  }

  has(receivedAt: number): boolean {
    return this.stamps[receivedAt] >= this.epoch;
  }

  add(receivedAt: number): void {
    this.stamps[receivedAt] = this.epoch;
  }

  /** Adds an item that `clear` leaves in the set. */
  addPermanently(receivedAt: number): void {
    this.stamps[receivedAt] = PERMANENT;
  }

  clear(): void {
    this.epoch++;
  }
}
