import type { Budget } from "../core/budget";
import type { Instance } from "../core/instance";
import { pairBounds } from "./many/pair-bounds";
import { type LowerBound, longestMultisetBound } from "./solution";

/** A few hundredths of a second. That is enough to find the optimum of most pairs that are typed in by hand. */
const QUICK = { mostPaired: 8, steps: 3e6 };

/** A lower bound that costs little beside an approximation algorithm. */
export function quickLowerBound(instance: Instance, budget: Budget, memoryLimit: number): LowerBound {
  let best = longestMultisetBound(instance);
  for (const { lowerBound, proof } of pairBounds(instance, budget, { ...QUICK, memoryLimit })) {
    if (lowerBound > best.lowerBound) best = { lowerBound, proof };
  }
  return best;
}
