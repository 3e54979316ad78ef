import { fastKImproved } from "../../approx/fast/k-improved";
import { type Budget, OutOfTime } from "../../core/budget";
import type { Part } from "../../core/common-partition";
import type { Instance } from "../../core/instance";
import { OutOfReach } from "../../core/out-of-reach";
import { Effort } from "../effort";
import { quickLowerBound } from "../quick-bound";
import {
  type BoundedPartition,
  DEFAULT_MEMORY_LIMIT,
  type LowerBound,
  longestMultisetBound,
} from "../solution";
import { fittedPartitions, fittingFits } from "./fit/fitted-partitions";
import { type PairBound, pairBounds } from "./pair-bounds";
import { MOST_INTEGERS_PER_MULTISET, partitionOfSize } from "./search/partition-of-size";

export interface ManyLimits {
  /** In megabytes. */
  readonly memoryLimit?: number;
}

/** A small instance is settled within this many steps, sooner than the heuristic would give up. */
const STEPS_OF_FIRST_SEARCH = 2e6;
const THOROUGH = { mostPaired: 30, steps: 1e8 };

/**
 * The best common partition of any number of multisets that can be found within the budget, and a proven
 * lower bound. It is never worse than Figure 4, and never throws `OutOfTime`.
 */
export function solveMany(
  multisets: Instance,
  budget: Budget,
  { memoryLimit = DEFAULT_MEMORY_LIMIT }: ManyLimits = {},
): BoundedPartition {
  let parts: readonly Part[] = fastKImproved(multisets);
  let bound: LowerBound = longestMultisetBound(multisets);
  const fitted = fittedPartitions(multisets, new Effort(budget), memoryLimit);

  function stillOpen(): boolean {
    budget.status = `between ${bound.lowerBound} and ${parts.length} parts`;
    return bound.lowerBound < parts.length;
  }

  /** The pair with the highest bound leaves the search the least freedom. */
  function boundByPairs(): PairBound["sides"] {
    let best: PairBound | undefined;
    for (const pair of pairBounds(multisets, budget, { ...THOROUGH, memoryLimit })) {
      if (!best || pair.lowerBound > best.lowerBound) best = pair;
      if (pair.lowerBound > bound.lowerBound) bound = { lowerBound: pair.lowerBound, proof: pair.proof };
      if (!stillOpen()) break;
    }
    budget.check();
    return best!.sides;
  }

  function improveByFitting(times: number): void {
    for (let time = 0; time < times && stillOpen(); time++) {
      const next = fitted.next();
      if (next.done) return;
      if (next.value.length < parts.length) parts = next.value;
    }
  }

  /** Rules out one size after another, so the first partition found is an optimum. */
  function search(sides: PairBound["sides"], effort: Effort): void {
    try {
      while (stillOpen()) {
        const size = bound.lowerBound;
        const found = partitionOfSize(multisets, sides, size, effort);
        if (found) parts = found;
        else
          bound = {
            lowerBound: size + 1,
            proof: `A complete search found no common partition of ${size} parts or fewer.`,
          };
      }
    } catch (error) {
      if (!(error instanceof OutOfReach)) throw error;
    }
  }

  try {
    // Under a short time limit, a good partition of a large instance is worth more than the best bound.
    if (bound.lowerBound > MOST_INTEGERS_PER_MULTISET) {
      bound = quickLowerBound(multisets, budget, memoryLimit);
      improveByFitting(1);
    }
    if (stillOpen()) {
      const sides = boundByPairs();
      search(sides, new Effort(budget, { steps: STEPS_OF_FIRST_SEARCH }));
      improveByFitting(Infinity);
      search(sides, new Effort(budget));
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  return { multisets, parts, ...bound, shortOfMemory: !fittingFits(multisets, memoryLimit) };
}
