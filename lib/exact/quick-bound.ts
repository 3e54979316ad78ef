import type { Budget } from "../core/budget";
import { type Instance, multisetName } from "../core/instance";
import { pairLowerBound } from "./pair/solve-pair";
import { type LowerBound, longestMultisetBound } from "./solution";

/** A few hundredths of a second. That is enough to find the optimum of most pairs that are typed in by hand. */
const STEPS = 3_000_000;
const MOST_PAIRS = 30;

/**
 * A lower bound to set beside the result of an approximation algorithm. A common partition of all the multisets is
 * also one of any two, so a bound for a pair holds for the whole.
 */
export function quickLowerBound(instance: Instance, budget: Budget, memoryLimit: number): LowerBound {
  const k = instance.length;
  const longestFirst = [...instance.keys()].sort((a, b) => instance[b].length - instance[a].length);
  const pairs: [number, number][] = [];
  for (let second = 1; second < k && pairs.length < MOST_PAIRS; second++) {
    for (let first = 0; first < second; first++) pairs.push([longestFirst[first], longestFirst[second]]);
  }

  const limits = { memoryLimit, stepLimit: STEPS / pairs.length };
  if (k === 2) return pairLowerBound([instance[0], instance[1]], budget, limits);
  let best = longestMultisetBound(instance);
  for (const [a, b] of pairs) {
    const { lowerBound, proof } = pairLowerBound([instance[a], instance[b]], budget, limits);
    if (lowerBound <= best.lowerBound) continue;
    best = { lowerBound, proof: `Take just ${multisetName(a, k)} and ${multisetName(b, k)}. ${proof}` };
  }
  return best;
}
