import type { Budget } from "../../core/budget";
import { type Instance, multisetName } from "../../core/instance";
import { range } from "../../core/integers";
import { pairLowerBound } from "../pair/solve-pair";
import type { LowerBound } from "../solution";

export interface PairBound extends LowerBound {
  /** The two multisets that prove the bound. */
  readonly sides: readonly [number, number];
}

export interface PairingLimits {
  /** Of more multisets than this, only the largest are paired up. */
  readonly mostPaired: number;
  /** For all the pairs together. */
  readonly steps: number;
  readonly memoryLimit: number;
}

/**
 * A common partition of all the multisets is one of any two, so a bound for a pair holds for the whole.
 * Gives one for each pair, or for the first few if the time runs out.
 */
export function* pairBounds(
  instance: Instance,
  budget: Budget,
  { mostPaired, steps, memoryLimit }: PairingLimits,
): Generator<PairBound> {
  const k = instance.length;
  const sides = range(k)
    .sort((a, b) => instance[b].length - instance[a].length)
    .slice(0, mostPaired);
  const pairs = sides.flatMap((a, at) => sides.slice(at + 1).map((b) => [a, b] as const));
  const limits = { memoryLimit, stepLimit: steps / pairs.length };
  for (const [a, b] of pairs) {
    const { lowerBound, proof } = pairLowerBound([instance[a], instance[b]], budget, limits);
    const names = `${multisetName(Math.min(a, b), k)} and ${multisetName(Math.max(a, b), k)}`;
    yield { lowerBound, proof: k === 2 ? proof : `Take just ${names}. ${proof}`, sides: [a, b] };
    if (budget.expired()) return;
  }
}
