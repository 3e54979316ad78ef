import type { Effort } from "../effort";
import type { GroupList } from "./group-list";
import type { NodeBound } from "./branch-and-bound";
import { type Group, type Pool, kindsOf, sizeOf } from "./pool";
import { FULL_PRICE, costOf, wholePrices } from "./prices";
import { TOLERANCE, partialPricing, packFractionally } from "./simplex";

/**
 * Bounds by the best prices there are for this list, the duals of the packing linear program, and tries first the
 * group that the program uses most. It is slow, but it sees how plentiful groups compete for the same integers.
 */
export function boundByLinearProgram(
  pool: Pool,
  { groups, listedSize }: GroupList,
  effort: Effort,
): NodeBound {
  const priceListed = partialPricing(groups, effort);
  const { uses, duals } = packFractionally(
    pool,
    (prices) => {
      const listed = priceListed(prices);
      if (listed) return listed;
      const unlisted = cheapestUnlisted(pool, listedSize + 1, prices, effort);
      return unlisted && costOf(unlisted, prices) < 1 - TOLERANCE ? unlisted : undefined;
    },
    effort,
  );

  // The proof rests on these lines alone: whatever the duals are, the cheapest group is now found exactly.
  const ofKind = wholePrices(duals);
  const unlisted = cheapestUnlisted(pool, listedSize + 1, ofKind, effort);
  let cheapestGroup = unlisted ? costOf(unlisted, ofKind) : FULL_PRICE;
  for (const group of groups) cheapestGroup = Math.min(cheapestGroup, costOf(group, ofKind));

  const next = uses.find(({ group }) => group.length <= listedSize)?.group ?? groups[0];
  return { prices: { ofKind, cheapestGroup }, next };
}

/**
 * Stands in for the groups that are too large to be listed: the cheapest `size` integers that include one of each
 * side, whatever their sum. No real group of that size or more costs less.
 */
function cheapestUnlisted(pool: Pool, size: number, prices: Float64Array, effort: Effort): Group | undefined {
  if (size > sizeOf(pool)) return undefined;
  effort.spend(30 * prices.length);
  const kinds = kindsOf(pool).sort((a, b) => prices[a] - prices[b]);
  const ofS = kinds.find((kind) => kind < pool.kindsInS)!;
  const ofT = kinds.find((kind) => kind >= pool.kindsInS)!;
  const group = [ofS, ofT];
  for (const kind of kinds) {
    const copies = pool.counts[kind] - (kind === ofS || kind === ofT ? 1 : 0);
    for (let copy = 0; copy < copies && group.length < size; copy++) group.push(kind);
  }
  return group;
}
