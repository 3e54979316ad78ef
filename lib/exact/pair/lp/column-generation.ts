import type { Effort } from "../../effort";
import type { Group, Pool } from "../pool";
import { FULL_PRICE, type Prices, wholePrices } from "../prices";
import { cheapestGroups } from "./knapsack";
import { TOLERANCE } from "./pivot";
import { type Pricing, type PrimalSimplex, partialPricing } from "./primal-simplex";

/**
 * Column generation (Gilmore and Gomory, 1961): prices the groups of every size, for small values. `known` holds the
 * groups met so far, and the knapsack adds to it whenever none of them has a negative reduced cost.
 */
export function knapsackPricing(pool: Pool, known: Group[], effort: Effort): Pricing {
  const priceKnown = partialPricing(known, effort);
  return (duals) => {
    const entering = priceKnown(duals);
    if (entering) return entering;
    const { groups } = cheapestGroups(pool, duals, 1 - 10 * TOLERANCE, effort);
    known.push(...groups);
    return groups[0];
  };
}

/** Prices that hold for groups of every size: the program suggests them, and the knapsack checks them exactly. */
export function pricesByKnapsack(pool: Pool, program: PrimalSimplex, known: Group[], effort: Effort): Prices {
  program.solve(knapsackPricing(pool, known, effort), effort);
  const ofKind = wholePrices(program.duals);
  return { ofKind, cheapestGroup: cheapestGroups(pool, ofKind, FULL_PRICE, effort).lowestCost };
}
