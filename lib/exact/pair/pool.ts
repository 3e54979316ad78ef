import type { Effort } from "../effort";
import { keyOf } from "./keys";

/**
 * The integers still to be grouped. Those of T are negated, so related submultisets are the sets that sum to 0.
 * Equal integers are one *kind* with a count, so that no search tells them apart.
 */
export interface Pool {
  /** The value of each kind: those of S first, then those of T. */
  readonly values: readonly bigint[];
  readonly kindsInS: number;
  /** Each value modulo a prime. The hot loops add these instead of bigints. */
  readonly keys: Int32Array;
  readonly counts: Int32Array;
  /** What adding two of the values costs, in steps. */
  readonly additionSteps: number;
}

/** Integers of a pool: each one's kind, repeated as often as it is used. Most often they sum to 0. */
export type Group = readonly number[];

export function makePool(values: readonly bigint[], counts: readonly number[], effort: Effort): Pool {
  const widest = values.reduce((most, value) => (value > most ? value : most), 0n);
  const additionSteps = 8 + (widest.toString(16).length >> 4);
  const keys = new Int32Array(values.length);
  let kindsInS = 0;
  values.forEach((value, kind) => {
    effort.spend(4 * additionSteps);
    keys[kind] = keyOf(value);
    if (value > 0n) kindsInS++;
  });
  return { values, kindsInS, keys, counts: Int32Array.from(counts), additionSteps };
}

/** A pool of just these integers, and the way back from its groups to those of the whole pool. */
export function subPool(whole: Pool, integers: Group): { pool: Pool; lift: (group: Group) => Group } {
  const kinds: number[] = [];
  const counts: number[] = [];
  for (const kind of Int32Array.from(integers).sort()) {
    if (kind === kinds.at(-1)) counts[counts.length - 1]++;
    else {
      kinds.push(kind);
      counts.push(1);
    }
  }
  const pool = {
    values: kinds.map((kind) => whole.values[kind]),
    kindsInS: kinds.filter((kind) => kind < whole.kindsInS).length,
    keys: Int32Array.from(kinds, (kind) => whole.keys[kind]),
    counts: Int32Array.from(counts),
    additionSteps: whole.additionSteps,
  };
  return { pool, lift: (group) => group.map((kind) => kinds[kind]) };
}

/** A pool whose counts may be changed freely. */
export function copyOf(pool: Pool): Pool {
  return { ...pool, counts: pool.counts.slice() };
}

export function integersOf(pool: Pool): number[] {
  const integers = new Array<number>(sizeOf(pool));
  for (let kind = 0, at = 0; at < integers.length; kind++) {
    for (let copy = 0; copy < pool.counts[kind]; copy++) integers[at++] = kind;
  }
  return integers;
}

/** The kinds of which at least one integer is left. */
export function kindsOf({ counts }: Pool): number[] {
  const kinds: number[] = [];
  for (let kind = 0; kind < counts.length; kind++) if (counts[kind] > 0) kinds.push(kind);
  return kinds;
}

/** How many integers are left of the kinds from `from` up to, but not including, `to`. */
export function sizeOf({ counts }: Pool, from = 0, to = counts.length): number {
  let size = 0;
  for (let kind = from; kind < to; kind++) size += counts[kind];
  return size;
}

/** Every group has an integer of each side, so there are no more groups than this. */
export function shorterSide(pool: Pool): number {
  return Math.min(sizeOf(pool, 0, pool.kindsInS), sizeOf(pool, pool.kindsInS));
}

/** Whether the pool holds all of a group, whose equal kinds must be next to each other. */
export function holds({ counts }: Pool, group: Group): boolean {
  for (let at = 0, copies = 0; at < group.length; at++) {
    copies = at > 0 && group[at] === group[at - 1] ? copies + 1 : 1;
    if (copies > counts[group[at]]) return false;
  }
  return true;
}

export function take({ counts }: Pool, group: Group): void {
  for (const kind of group) counts[kind]--;
}

/** The exact test, which every match of keys must pass before it counts as a group. */
export function sumsToZero(pool: Pool, group: Group, effort: Effort): boolean {
  effort.spend(group.length * pool.additionSteps);
  let total = 0n;
  for (const kind of group) total += pool.values[kind];
  return total === 0n;
}
