/** A hash table from 32-bit keys to entries 0, 1, 2, …, in typed arrays. A key may have many entries. */
export class KeyTable {
  private readonly heads: Int32Array;
  private readonly links: Int32Array;
  private readonly keys: Int32Array;
  private readonly shift: number;

  constructor(readonly capacity: number) {
    // Most look-ups miss, and a sparse table answers those at the first step.
    this.shift = Math.clz32(capacity + 1) - 2;
    this.heads = new Int32Array(2 ** (32 - this.shift)).fill(-1);
    this.links = new Int32Array(capacity);
    this.keys = new Int32Array(capacity);
  }

  clear(): void {
    this.heads.fill(-1);
  }

  add(key: number, entry: number): void {
    const slot = this.slotOf(key);
    this.keys[entry] = key;
    this.links[entry] = this.heads[slot];
    this.heads[slot] = entry;
  }

  /** An entry with this key, or −1. */
  first(key: number): number {
    return this.seek(key, this.heads[this.slotOf(key)]);
  }

  /** The next entry with the same key, or −1. */
  after(entry: number): number {
    return this.seek(this.keys[entry], this.links[entry]);
  }

  /** Drops an entry. Calling `after` on it still works, so a loop may remove as it goes. */
  remove(entry: number): void {
    const slot = this.slotOf(this.keys[entry]);
    let before = this.heads[slot];
    if (before === entry) {
      this.heads[slot] = this.links[entry];
    } else {
      while (this.links[before] !== entry) before = this.links[before];
      this.links[before] = this.links[entry];
    }
  }

  private seek(key: number, entry: number): number {
    while (entry >= 0 && this.keys[entry] !== key) entry = this.links[entry];
    return entry;
  }

  private slotOf(key: number): number {
    return Math.imul(key, 0x9e3779b1) >>> this.shift;
  }
}
