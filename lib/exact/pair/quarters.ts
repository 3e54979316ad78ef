import type { Effort } from "../effort";
import { type Pool, kindsOf } from "./pool";
import { addKeys, keyOf, negateKey } from "./keys";

/** Some of the kinds of a pool, and how many submultisets they have. */
export interface Share {
  readonly kinds: number[];
  subsets: number;
}

/** Every submultiset of a share, sorted into classes by its sum modulo a small prime. */
export interface Quarter {
  readonly kinds: readonly number[];
  /** Class r runs from `starts[r]` up to `starts[r + 1]`. */
  readonly starts: Int32Array;
  readonly keys: Int32Array;
  readonly sizes: Int32Array;
  /** The copies taken of each kind, as the digits of one number. `decode` reads it. */
  readonly codes: Int32Array;
}

export const BYTES_PER_SUBSET = 24;

/** Deals the kinds into four shares with about equally many submultisets, the smallest share first. */
export function dealIntoQuarters(pool: Pool): Share[] {
  const shares = [0, 1, 2, 3].map((): Share => ({ kinds: [], subsets: 1 }));
  for (const kind of kindsOf(pool).sort((a, b) => pool.counts[b] - pool.counts[a])) {
    shares[0].kinds.push(kind);
    shares[0].subsets *= pool.counts[kind] + 1;
    shares.sort((a, b) => a.subsets - b.subsets);
  }
  return shares;
}

/** With `negated`, the sums are those of the opposite values. */
export function listQuarter(
  pool: Pool,
  { kinds, subsets }: Share,
  modulus: number,
  negated: boolean,
  effort: Effort,
): Quarter {
  const [keys, classes, sizes] = [0, 1, 2].map(() => new Int32Array(subsets));
  let listed = 1;
  for (const kind of kinds) {
    const key = negated ? negateKey(pool.keys[kind]) : pool.keys[kind];
    const remainder = keyOf(negated ? -pool.values[kind] : pool.values[kind], modulus);
    const end = listed * (pool.counts[kind] + 1);
    effort.spend(8 * (end - listed + pool.additionSteps));
    // Each new subset is an earlier one with one more copy of this kind.
    for (let code = listed; code < end; code++) {
      keys[code] = addKeys(keys[code - listed], key);
      classes[code] = (classes[code - listed] + remainder) % modulus;
      sizes[code] = sizes[code - listed] + 1;
    }
    listed = end;
  }

  // A counting sort by class.
  const starts = new Int32Array(modulus + 1);
  for (let code = 0; code < subsets; code++) starts[classes[code]]++;
  for (let r = 1; r <= modulus; r++) starts[r] += starts[r - 1];
  const codes = new Int32Array(subsets);
  for (let code = 0; code < subsets; code++) codes[--starts[classes[code]]] = code;
  return {
    kinds,
    starts,
    codes,
    keys: codes.map((code) => keys[code]),
    sizes: codes.map((code) => sizes[code]),
  };
}

/** Appends to `group` the integers of the subset at this index. */
export function decode(pool: Pool, { kinds, codes }: Quarter, index: number, group: number[]): void {
  let code = codes[index];
  for (const kind of kinds) {
    const base = pool.counts[kind] + 1;
    for (let copies = code % base; copies > 0; copies--) group.push(kind);
    code = Math.floor(code / base);
  }
}
