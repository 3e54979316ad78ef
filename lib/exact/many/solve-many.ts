import { fastKImproved } from "../../approx/fast/k-improved";
import { type Budget, OutOfTime } from "../../core/budget";
import type { Part } from "../../core/common-partition";
import type { Instance } from "../../core/instance";
import type { BoundedPartition, LowerBound } from "../solution";
import { Effort, OutOfReach } from "./effort";
import { fittedPartitions } from "./fit/fitted-partitions";
import { type PairBound, pairBounds } from "./pair-bounds";
import { partitionOfSize } from "./search/partition-of-size";

export interface ManyLimits {
  /** In megabytes. */
  readonly memoryLimit?: number;
}

/** A small instance is settled within this many steps, sooner than the heuristic would give up. */
const STEPS_OF_FIRST_SEARCH = 2e6;

/**
 * The best common partition of any number of multisets that can be found within the budget, and a proven
 * lower bound. It is never worse than Figure 4, and never throws `OutOfTime`.
 */
export function solveMany(
  multisets: Instance,
  budget: Budget,
  { memoryLimit = 1024 }: ManyLimits = {},
): BoundedPartition {
  let parts: readonly Part[] = fastKImproved(multisets);
  let bound: LowerBound = {
    lowerBound: multisets.reduce((most, multiset) => Math.max(most, multiset.length), 0),
    proof: "Every integer needs a part of its own (Lemma 2.1).",
  };

  function stillOpen(): boolean {
    budget.status = `between ${bound.lowerBound} and ${parts.length} parts`;
    return bound.lowerBound < parts.length;
  }

  /** The pair with the highest bound leaves the search the least freedom. */
  function boundByPairs(): PairBound["sides"] {
    let best: PairBound | undefined;
    for (const pair of pairBounds(multisets, budget, memoryLimit)) {
      if (!best || pair.lowerBound > best.lowerBound) best = pair;
      if (pair.lowerBound > bound.lowerBound) bound = { lowerBound: pair.lowerBound, proof: pair.proof };
      if (!stillOpen()) break;
    }
    return best!.sides;
  }

  function improveByFitting(): void {
    for (const fitted of fittedPartitions(multisets, new Effort(budget), memoryLimit)) {
      if (fitted.length < parts.length) parts = fitted;
      if (!stillOpen()) return;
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
    if (stillOpen()) {
      const sides = boundByPairs();
      search(sides, new Effort(budget, STEPS_OF_FIRST_SEARCH));
      if (stillOpen()) improveByFitting();
      search(sides, new Effort(budget));
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  return { multisets, parts, ...bound };
}
