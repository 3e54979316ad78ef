import type { StopReason } from "../core/budget";
import type { CommonPartition } from "../core/common-partition";
import type { Instance, Multiset } from "../core/instance";

/** `best` searches for the optimum. The others are Figures 1 to 4 of the paper, in that order. */
export const ALGORITHMS = ["best", "greedy", "five-fourths", "k-greedy", "k-improved"] as const;
/** The name of an algorithm that `solve` can run. */
export type SolveAlgorithm = (typeof ALGORITHMS)[number];

export type Pair = readonly [Multiset, Multiset];

/** A size that no common partition of the instance can go below. */
export interface LowerBound {
  readonly lowerBound: number;
  /** How the lower bound was proven, as a sentence. */
  readonly proof: string;
}

/** What a search hands back, whether or not it finished. */
export interface BoundedPartition extends CommonPartition, LowerBound {
  /** Set by a search that gave up with time to spare because its tables would not fit. */
  readonly shortOfMemory?: boolean;
}

/** A common partition, and how far from the optimum it can be. */
export interface Solution extends CommonPartition, LowerBound {
  /** The number of parts. */
  readonly size: number;
  /** True only when `size` equals the proven `lowerBound`. */
  readonly optimal: boolean;
  readonly algorithm: SolveAlgorithm;
  /** False when a limit cut the algorithm short: `best` then has no proof, and `five-fourths` no guarantee. */
  readonly finished: boolean;
  /**
   * Why the work ended: `proven` exactly when the partition is optimal, `time` or `interrupted` when it was cut short,
   * and `memory` or `out-of-reach` when the algorithm had nothing left to try, so that more time would not help.
   */
  readonly stopped: StopReason;
}

/** In megabytes. */
export const DEFAULT_MEMORY_LIMIT = 1024;

/** The bound that needs no search. */
export function longestMultisetBound(multisets: Instance): LowerBound {
  const lowerBound = multisets.reduce((longest, { length }) => Math.max(longest, length), 0);
  return { lowerBound, proof: `Each integer needs a part of its own, and one multiset has ${lowerBound}.` };
}
