import type { Effort } from "../effort";
import type { GroupList } from "./group-list";
import type { NodeBound } from "./branch-and-bound";
import type { Pool } from "./pool";
import { FULL_PRICE } from "./prices";

/**
 * Tries the smallest group first, and bounds by Lemma 2.8 applied to each integer: one that is in no group smaller
 * than c is charged 1/c, so that every group costs at least 1. It is quick, and strong while groups are rare.
 */
export function boundBySize(pool: Pool, { groups, listedSize }: GroupList, effort: Effort): NodeBound {
  effort.spend(pool.counts.length + groups.length * listedSize);
  const ofKind = new Float64Array(pool.counts.length).fill(Math.ceil(FULL_PRICE / (listedSize + 1)));
  for (const group of groups) {
    const price = Math.ceil(FULL_PRICE / group.length);
    for (const kind of group) if (price > ofKind[kind]) ofKind[kind] = price;
  }
  return { prices: { ofKind, cheapestGroup: FULL_PRICE }, next: groups[0] };
}
