import type { Group, Pool } from "./pool";

/**
 * A proof that a pool has few groups: if every group costs at least `cheapestGroup`, the pool's total cost pays
 * for only so many. This is weak duality, and Lemma 2.8 is the case in which every integer costs the same.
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

/**
 * Reduced-cost fixing: the groups that can be in a partition into `wanted` groups, given that the other groups must be
 * paid for too. Undefined if the prices rule out every such partition.
 */
export function affordableGroups(
  pool: Pool,
  groups: readonly Group[],
  { ofKind, cheapestGroup }: Prices,
  wanted: number,
): Group[] | undefined {
  const most = totalCost(pool, ofKind) - (wanted - 1) * cheapestGroup;
  return most < cheapestGroup ? undefined : groups.filter((group) => costOf(group, ofKind) <= most);
}

/**
 * Scales each of some prices so that its cheapest group costs its share of `FULL_PRICE`, and adds them up, with an
 * extra fraction for each kind. Whatever these numbers are, the result holds wherever all the parts do.
 */
export function blendPrices(
  parts: readonly Prices[],
  shares: readonly number[],
  extras: Float64Array,
): Prices {
  const ofKind = wholePrices(extras);
  let cheapestGroup = 0;
  parts.forEach((part, at) => {
    if (!(shares[at] > 0)) return;
    const share = Math.round(Math.min(shares[at], 1e6) * FULL_PRICE);
    cheapestGroup = Math.min(FULL_PRICE, cheapestGroup + share);
    for (let kind = 0; kind < ofKind.length; kind++) {
      // Two more than the floor is above the exact quotient, however that was rounded.
      const price = Math.floor((share * part.ofKind[kind]) / part.cheapestGroup) + 2;
      // An integer at the full price pays for any group by itself.
      ofKind[kind] = Math.min(FULL_PRICE, ofKind[kind] + price);
    }
  });
  return { ofKind, cheapestGroup };
}

export function mostGroups(pool: Pool, { ofKind, cheapestGroup }: Prices): number {
  // Rounding in the division could only raise the bound, which is safe.
  return cheapestGroup > 0 ? Math.floor(totalCost(pool, ofKind) / cheapestGroup) : Infinity;
}
