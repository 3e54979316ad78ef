/** 2^32 divided by the golden ratio: Fibonacci hashing (Knuth, The Art of Computer Programming 3, §6.4). */
const MULTIPLIER = 0x9e3779b1 | 0;

/** A chained hash table from 32-bit keys to entries 0, 1, 2, …, in typed arrays. A key may have many entries. */
export class KeyTable {
  private readonly keys: Int32Array;
  private readonly links: Int32Array;
  private readonly heads: Int32Array;
  /** A Bloom filter for each slot, with one bit for a key. Most look-ups miss, and end here. */
  private readonly filter: Int32Array;
  private readonly shift: number;

  /** The memory that a table of this capacity takes. */
  static bytes(capacity: number): number {
    return 8 * (slotsFor(capacity) + capacity);
  }

  constructor(readonly capacity: number) {
    const slots = slotsFor(capacity);
    this.keys = new Int32Array(capacity);
    this.links = new Int32Array(capacity);
    this.heads = new Int32Array(slots);
    this.filter = new Int32Array(slots);
    this.shift = Math.clz32(slots) + 1;
  }

  clear(): void {
    this.filter.fill(0);
  }

  add(key: number, entry: number): void {
    const hash = Math.imul(key, MULTIPLIER);
    const slot = hash >>> this.shift;
    this.keys[entry] = key;
    this.links[entry] = this.filter[slot] === 0 ? -1 : this.heads[slot];
    this.heads[slot] = entry;
    this.filter[slot] |= 1 << hash;
  }

  /** An entry with this key, or −1. */
  first(key: number): number {
    const hash = Math.imul(key, MULTIPLIER);
    const slot = hash >>> this.shift;
    return (this.filter[slot] & (1 << hash)) === 0 ? -1 : this.seek(key, this.heads[slot]);
  }

  /** The next entry with the same key, or −1. */
  after(entry: number): number {
    return this.seek(this.keys[entry], this.links[entry]);
  }

  /** Drops an entry. Calling `after` on it still works, so a loop may remove as it goes. */
  remove(entry: number): void {
    const slot = Math.imul(this.keys[entry], MULTIPLIER) >>> this.shift;
    let before = this.heads[slot];
    if (before === entry) {
      this.heads[slot] = this.links[entry];
    } else {
      while (this.links[before] !== entry) before = this.links[before];
      this.links[before] = this.links[entry];
    }
  }

  private seek(key: number, from: number): number {
    let entry = from;
    while (entry >= 0 && this.keys[entry] !== key) entry = this.links[entry];
    return entry;
  }
}

function slotsFor(capacity: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(capacity, 2)));
}
