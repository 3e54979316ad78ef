import type { Budget } from "../../core/budget";
import { type Instance, multisetName } from "../../core/instance";
import { range } from "../../core/integers";
import { pairLowerBound } from "../pair/solve-pair";
import type { LowerBound } from "../solution";

export interface PairBound extends LowerBound {
  /** The two multisets that prove the bound. */
  readonly sides: readonly [number, number];
}

/** Of more multisets than this, only the largest are paired up. */
const MOST_PAIRED = 30;
const STEPS_FOR_ALL_PAIRS = 1e8;

/** A common partition of all the multisets is one of any two, so each pair's optimum is a lower bound. */
export function* pairBounds(instance: Instance, budget: Budget, memoryLimit: number): Generator<PairBound> {
  const k = instance.length;
  const sides = range(k)
    .sort((a, b) => instance[b].length - instance[a].length)
    .slice(0, MOST_PAIRED);
  const pairs = sides.flatMap((a, at) => sides.slice(at + 1).map((b) => [a, b] as const));
  const limits = { memoryLimit, stepLimit: STEPS_FOR_ALL_PAIRS / pairs.length };
  for (const [a, b] of pairs) {
    budget.check();
    const { lowerBound } = pairLowerBound([instance[a], instance[b]], budget, limits);
    const names = `${multisetName(Math.min(a, b), k)} and ${multisetName(Math.max(a, b), k)}`;
    yield { lowerBound, proof: `${names} alone need ${lowerBound} parts.`, sides: [a, b] };
  }
}
