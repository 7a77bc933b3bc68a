const FOR_GOOD = 2 ** 31 - 1;

/** The received items that a search passes over. An item is in the set while its stamp is at least the epoch. */
export class ExcludedSet {
  private readonly stamps: Int32Array;
  /** Counts how often the set was cleared, which outdates what a bucket knows of it. */
  epoch = 1;

  constructor(size: number) {
    this.stamps = new Int32Array(size);
  }

  has(item: number): boolean {
    return this.stamps[item] >= this.epoch;
  }

  add(item: number): void {
    this.stamps[item] = this.epoch;
  }

  /** Adds an item that `clear` leaves in the set. */
  addForGood(item: number): void {
    this.stamps[item] = FOR_GOOD;
  }

  clear(): void {
    this.epoch++;
  }
}
