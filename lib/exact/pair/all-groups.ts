import { KeyTable } from "../../core/key-table";
import { nextPrime } from "../../core/primes";
import type { Effort } from "../effort";
import { type Group, type Pool, sumsToZero } from "./pool";
import { BYTES_PER_SUBSET, type Quarter, dealIntoQuarters, decode, listQuarter } from "./quarters";
import { addKeys } from "./keys";

/** The sizes that are of interest. The visitor may lower `most` as it goes. */
export interface SizeRange {
  readonly least: number;
  most: number;
}

const STEPS_PER_PAIR = 2;
const SUBSETS_PER_CLASS = 12;
/** Beyond this a pool has over 2^80 submultisets, or a kind with a million copies. */
const MOST_KINDS = 80;
const MOST_SUBSETS_PER_QUARTER = 2 ** 20;

/**
 * Visits every zero-sum group whose size is in the range once, until `visit` returns false.
 *
 * This is meet in the middle with the memory of Schroeppel and Shamir's four lists. A group is a + b + c + d, one
 * subset from each quarter of the pool, with a + b = −(c + d). For each remainder r modulo a small prime, the
 * pairs with a + b ≡ r are stored and those with −(c + d) ≡ r are looked up. In all that is 2^(n/2) steps, but
 * only about 2^(n/4) pairs are stored at a time, so the table stays in the processor's cache.
 */
export function visitAllGroups(
  pool: Pool,
  range: SizeRange,
  effort: Effort,
  visit: (group: Group) => boolean,
): void {
  if (stepsForAll(pool) === Infinity) effort.giveUp();
  const shares = dealIntoQuarters(pool);
  const bytes = 4 * BYTES_PER_SUBSET * shares[3].subsets;
  effort.hold(bytes);
  const modulus = nextPrime(Math.max(7, shares[0].subsets / SUBSETS_PER_CLASS));
  const [a, b, c, d] = shares.map((share, at) => listQuarter(pool, share, modulus, at >= 2, effort));
  let table = pairTable(Math.ceil((1.2 * a.keys.length * b.keys.length) / modulus), effort);

  /** Reports the groups that subsets k of c and l of d form with the stored pairs. */
  function report(firstEntry: number, k: number, l: number): boolean {
    for (let entry = firstEntry; entry >= 0; entry = table.keys.after(entry)) {
      effort.spend(4);
      const i = table.data[2 * entry];
      const j = table.data[2 * entry + 1];
      const size = a.sizes[i] + b.sizes[j] + c.sizes[k] + d.sizes[l];
      if (size < range.least || size > range.most) continue;
      const group: number[] = [];
      [a, b, c, d].forEach((quarter, at) => decode(pool, quarter, [i, j, k, l][at], group));
      effort.spend(4 * pool.counts.length);
      if (sumsToZero(pool, group, effort) && !visit(group)) return false;
    }
    return true;
  }

  for (let r = 0; r < modulus; r++) {
    while (!storePairs(a, b, r, table, effort)) table = pairTable(2 * table.keys.capacity, effort);
    if (!lookUpPairs(c, d, r, table, effort, report)) break;
  }
  effort.release(bytes);
}

/** About how many steps `visitAllGroups` takes, its matches aside. */
export function stepsForAll(pool: Pool): number {
  if (pool.counts.reduce((kinds, count) => kinds + Math.sign(count), 0) > MOST_KINDS) return Infinity;
  const [a, b, c, d] = dealIntoQuarters(pool).map(({ subsets }) => subsets);
  return d > MOST_SUBSETS_PER_QUARTER
    ? Infinity
    : 2000 + 8 * (a + b + c + d) + STEPS_PER_PAIR * (a * b + c * d);
}

/** Refills the table with the pairs whose classes add up to r. False if they do not fit. */
function storePairs(a: Quarter, b: Quarter, r: number, table: PairTable, effort: Effort): boolean {
  const modulus = a.starts.length - 1;
  table.keys.clear();
  let entry = 0;
  for (let classOfA = 0; classOfA < modulus; classOfA++) {
    const classOfB = (r - classOfA + modulus) % modulus;
    const from = b.starts[classOfB];
    const to = b.starts[classOfB + 1];
    for (let i = a.starts[classOfA]; i < a.starts[classOfA + 1]; i++) {
      if (entry + to - from > table.keys.capacity) return false;
      effort.spend(STEPS_PER_PAIR * (to - from));
      const key = a.keys[i];
      for (let j = from; j < to; j++) {
        table.keys.add(addKeys(key, b.keys[j]), entry);
        table.data[2 * entry] = i;
        table.data[2 * entry++ + 1] = j;
      }
    }
  }
  return true;
}

/** Looks up the pairs whose classes add up to r. False if `report` asked to stop. */
function lookUpPairs(
  c: Quarter,
  d: Quarter,
  r: number,
  table: PairTable,
  effort: Effort,
  report: (entry: number, k: number, l: number) => boolean,
): boolean {
  const modulus = c.starts.length - 1;
  for (let classOfC = 0; classOfC < modulus; classOfC++) {
    const classOfD = (r - classOfC + modulus) % modulus;
    const from = d.starts[classOfD];
    const to = d.starts[classOfD + 1];
    for (let k = c.starts[classOfC]; k < c.starts[classOfC + 1]; k++) {
      effort.spend(STEPS_PER_PAIR * (to - from));
      const key = c.keys[k];
      for (let l = from; l < to; l++) {
        const entry = table.keys.first(addKeys(key, d.keys[l]));
        if (entry >= 0 && !report(entry, k, l)) return false;
      }
    }
  }
  return true;
}

interface PairTable {
  readonly keys: KeyTable;
  readonly data: Int32Array;
}

function pairTable(capacity: number, effort: Effort): PairTable {
  effort.require(0, KeyTable.bytes(capacity) + 8 * capacity);
  return { keys: new KeyTable(capacity), data: new Int32Array(2 * capacity) };
}
