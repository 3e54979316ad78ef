import { InputError, describeValue } from "./errors";

/** Any whole number or text. The same seed gives the same draws on every machine and in every release. */
export type Seed = number | string;

/** A small seeded generator (Chris Doty-Humphrey's sfc32). It is not fit for secrets. */
export class Random {
  private readonly state = Uint32Array.of(0x9e3779b9, 0x243f6a88, 0xb7e15162, 1);

  constructor(seed: Seed) {
    if (typeof seed !== "string" && !Number.isSafeInteger(seed)) {
      throw new InputError(`The seed is ${describeValue(seed)}, but it must be a whole number or text.`);
    }
    for (const character of String(seed)) {
      this.state[0] ^= character.codePointAt(0)!;
      this.next32();
      this.next32();
    }
    // Discarding the first draws lets similar seeds drift apart.
    for (let round = 0; round < 16; round++) this.next32();
  }

  /** A number from 0 up to, but not including, 1. */
  fraction(): number {
    return this.next32() / 2 ** 32;
  }

  /** A whole number from `least` to `most`, both included. For a range past 2^32, use `bigint`. */
  integer(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  /** A bigint from `least` to `most`, both included. */
  bigint(least: bigint, most: bigint): bigint {
    const span = most - least + 1n;
    let bits = 0n;
    // 32 spare bits make the bias of the remainder negligible.
    for (let needed = span << 32n; needed > 0n; needed >>= 32n) bits = (bits << 32n) | BigInt(this.next32());
    return least + (bits % span);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.integer(0, items.length - 1)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.integer(0, last);
      [result[last], result[other]] = [result[other], result[last]];
    }
    return result;
  }

  private next32(): number {
    const state = this.state;
    const result = (state[0] + state[1] + state[3]++) >>> 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result;
  }
}
