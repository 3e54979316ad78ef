import type { Group, Pool } from "./pool";

/**
 * A proof that a pool has few groups: if every group costs at least `cheapestGroup`, the pool's total cost pays
 * for only so many. Lemma 2.8 is the case in which every integer costs the same.
 *
 * Prices are whole numbers and their sums stay below 2^53, so all arithmetic on them is exact.
 */
export interface Prices {
  readonly ofKind: Float64Array;
  readonly cheapestGroup: number;
}

/** The highest price. It is divisible by 1 to 16, and 10^8 times it is below 2^53. */
export const FULL_PRICE = 720_720 * 64;

/** Turns any numbers, such as the inexact duals of a linear program, into whole prices from 0 to `FULL_PRICE`. */
export function wholePrices(fractions: Float64Array): Float64Array {
  return fractions.map((fraction) => (fraction > 0 ? Math.round(Math.min(fraction, 1) * FULL_PRICE) : 0));
}

export function costOf(group: Group, ofKind: Float64Array): number {
  let cost = 0;
  for (let at = 0; at < group.length; at++) cost += ofKind[group[at]];
  return cost;
}

function totalCost({ counts }: Pool, ofKind: Float64Array): number {
  let cost = 0;
  for (let kind = 0; kind < counts.length; kind++) cost += counts[kind] * ofKind[kind];
  return cost;
}

/** The most that one group of a partition into `wanted` groups can cost, since the others must be paid for too. */
export function spendable(pool: Pool, { ofKind, cheapestGroup }: Prices, wanted: number): number {
  return totalCost(pool, ofKind) - (wanted - 1) * cheapestGroup;
}

export function mostGroups(pool: Pool, { ofKind, cheapestGroup }: Prices): number {
  // Rounding in the division could only raise the bound, which is safe.
  return cheapestGroup > 0 ? Math.floor(totalCost(pool, ofKind) / cheapestGroup) : Infinity;
}
