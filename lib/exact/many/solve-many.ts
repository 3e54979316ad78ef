import { fastKImproved } from "../../approx/fast/k-improved";
import { type Budget, OutOfTime } from "../../core/budget";
import type { Instance } from "../../core/instance";
import { Effort } from "../effort";
import { quickLowerBound } from "../quick-bound";
import { type BoundedPartition, DEFAULT_MEMORY_LIMIT, longestMultisetBound } from "../solution";
import { type Gap, GapCloser } from "./close-gap";
import { fittedPartitions, fittingFits } from "./fit/fitted-partitions";
import { type PairBound, pairBounds } from "./pair-bounds";
import { MOST_INTEGERS_PER_MULTISET } from "./search/partition-of-size";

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
  const gap: Gap = {
    parts: fastKImproved(multisets),
    bound: longestMultisetBound(multisets),
    isOpen() {
      budget.status = `between ${this.bound.lowerBound} and ${this.parts.length} parts`;
      return this.bound.lowerBound < this.parts.length;
    },
  };
  const fitted = fittedPartitions(multisets, new Effort(budget), memoryLimit);

  /** The pair with the highest bound leaves the search the least freedom. */
  function boundByPairs(): PairBound["sides"] {
    let best: PairBound | undefined;
    for (const pair of pairBounds(multisets, budget, { ...THOROUGH, memoryLimit })) {
      const { lowerBound, proof } = pair;
      if (!best || lowerBound > best.lowerBound) best = pair;
      if (lowerBound > gap.bound.lowerBound) gap.bound = { lowerBound, proof };
      if (!gap.isOpen()) break;
    }
    budget.check();
    return best!.sides;
  }

  function improveByFitting(times: number): void {
    for (let time = 0; time < times && gap.isOpen(); time++) {
      const next = fitted.next();
      if (next.done) return;
      if (next.value.length < gap.parts.length) gap.parts = next.value;
    }
  }

  try {
    // Under a short time limit, a good partition of a large instance is worth more than the best bound.
    if (gap.bound.lowerBound > MOST_INTEGERS_PER_MULTISET) {
      gap.bound = quickLowerBound(multisets, budget, memoryLimit);
      improveByFitting(1);
    }
    if (gap.isOpen()) {
      const closer = new GapCloser(multisets, boundByPairs(), gap, new Effort(budget));
      closer.raiseByLayouts(STEPS_OF_FIRST_SEARCH);
      closer.raiseByRelations(STEPS_OF_FIRST_SEARCH * 5);
      improveByFitting(Infinity);
      closer.close();
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  return { multisets, parts: gap.parts, ...gap.bound, shortOfMemory: !fittingFits(multisets, memoryLimit) };
}
