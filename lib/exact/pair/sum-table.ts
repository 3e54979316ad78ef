import type { Effort } from "./effort";

/** A prime below 2^30, so that two keys add up without leaving 32-bit arithmetic. */
export const KEY_MODULUS = 1_073_741_789;

/** Equal sums have equal keys, so matching by key misses nothing. It may match too much: confirm each match. */
export function keyOf(value: bigint, modulus = KEY_MODULUS): number {
  return (Number(value % BigInt(modulus)) + modulus) % modulus;
}

export function addKeys(a: number, b: number): number {
  const excess = a + b - KEY_MODULUS;
  // Adds the modulus back if the excess is negative, without a branch that would be mispredicted half the time.
  return excess + ((excess >> 31) & KEY_MODULUS);
}

export function negateKey(key: number): number {
  return key === 0 ? 0 : KEY_MODULUS - key;
}

const SCRAMBLER = 0x9e3779b1 | 0;
const MOST_ENTRIES = 2 ** 26;

/** The bytes taken by a table with room for this many entries. */
export function tableBytes(capacity: number, width: number): number {
  return capacity > MOST_ENTRIES ? Infinity : 8 * slotsFor(capacity) + 4 * (2 + width) * capacity;
}

function slotsFor(capacity: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(capacity, 2)));
}

/** A hash table from keys to entries, in typed arrays. Each entry has `width` numbers in `data` for its owner. */
export class SumTable {
  readonly data: Int32Array;
  size = 0;
  private readonly keys: Int32Array;
  private readonly earlier: Int32Array;
  private readonly latest: Int32Array;
  /** For each slot, one bit for each of its keys. Nearly every look-up ends here, having found its bit unset. */
  private readonly filter: Int32Array;
  private readonly shift: number;

  constructor(
    readonly capacity: number,
    width: number,
    effort: Effort,
  ) {
    effort.require(0, tableBytes(capacity, width));
    const slots = slotsFor(capacity);
    this.data = new Int32Array(capacity * width);
    this.keys = new Int32Array(capacity);
    this.earlier = new Int32Array(capacity);
    this.latest = new Int32Array(slots);
    this.filter = new Int32Array(slots);
    this.shift = Math.clz32(slots) + 1;
  }

  clear(): void {
    this.size = 0;
    this.filter.fill(0);
  }

  /** Gives the number of the new entry. */
  add(key: number): number {
    const hash = Math.imul(key, SCRAMBLER);
    const slot = hash >>> this.shift;
    const entry = this.size++;
    this.keys[entry] = key;
    this.earlier[entry] = this.filter[slot] === 0 ? -1 : this.latest[slot];
    this.latest[slot] = entry;
    this.filter[slot] |= 1 << hash;
    return entry;
  }

  /** An entry with this key, or −1. */
  find(key: number): number {
    const hash = Math.imul(key, SCRAMBLER);
    const slot = hash >>> this.shift;
    return (this.filter[slot] & (1 << hash)) === 0 ? -1 : this.skipTo(key, this.latest[slot]);
  }

  /** The next entry with the same key, or −1. */
  findNext(entry: number): number {
    return this.skipTo(this.keys[entry], this.earlier[entry]);
  }

  private skipTo(key: number, from: number): number {
    let entry = from;
    while (entry >= 0 && this.keys[entry] !== key) entry = this.earlier[entry];
    return entry;
  }
}
