import type { Effort } from "../effort";
import { cheapestGroups } from "./knapsack";
import { type Group, type Pool } from "./pool";
import { type Prices, wholePrices } from "./prices";
import { type FractionalPacking, TOLERANCE, partialPricing, packFractionally } from "./simplex";

/**
 * The packing linear program over the groups of every size, for small values. `known` holds the groups met so far,
 * and is added to by the knapsack whenever none of them improves the packing.
 */
export function packWithKnapsack(pool: Pool, known: Group[], effort: Effort): FractionalPacking {
  const priceKnown = partialPricing(known, effort);
  return packFractionally(
    pool,
    (duals) => {
      const entering = priceKnown(duals);
      if (entering) return entering;
      const { improving } = cheapestGroups(pool, duals, 1 - 10 * TOLERANCE, effort);
      known.push(...improving);
      return improving[0];
    },
    effort,
  );
}

/** Prices that hold for groups of every size: the program suggests them, and the knapsack checks them exactly. */
export function pricesByKnapsack(pool: Pool, known: Group[], effort: Effort): Prices {
  const ofKind = wholePrices(packWithKnapsack(pool, known, effort).duals);
  return { ofKind, cheapestGroup: cheapestGroups(pool, ofKind, 0, effort).lowestCost };
}
