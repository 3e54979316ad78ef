import type { Effort } from "../../effort";
import type { GroupList } from "../listing/group-list";
import type { Pool } from "../pool";
import { FULL_PRICE, type Prices } from "../prices";
import type { BoundingRule } from "./branch-and-bound";

/** Lemma 2.8 applied to each integer: one that is in no group smaller than c pays 1/c, so every group costs 1 or more. */
export function pricesBySize(pool: Pool, { groups, listedSize }: GroupList, effort: Effort): Prices {
  effort.spend(pool.counts.length + groups.length * listedSize);
  const ofKind = new Float64Array(pool.counts.length).fill(Math.ceil(FULL_PRICE / (listedSize + 1)));
  for (const group of groups) {
    const price = Math.ceil(FULL_PRICE / group.length);
    for (const kind of group) if (price > ofKind[kind]) ofKind[kind] = price;
  }
  return { ofKind, cheapestGroup: FULL_PRICE };
}

/** Tries the smallest group first. It is quick, and strong while groups are rare. */
export const boundBySize: BoundingRule = (pool, list, _needed, effort) => ({
  prices: pricesBySize(pool, list, effort),
  branchOn: list.groups[0],
});
