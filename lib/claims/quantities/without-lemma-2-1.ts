import { integerCount } from "../../core/instance";
import { OutOfReach } from "../../core/out-of-reach";
import { PAIR_REACH } from "../../exact/reference/reach";
import { type Evidence, memoize } from "../evidence";
import { errorOf } from "../limit";
import { largestSize } from "./general";
import { optimum, referenceOptimum } from "./optimum";
import type { Measure } from "./quantity";

/**
 * The optimum, as evidence for Lemma 2.1. Every search for three or more multisets skips the sizes that the lemma
 * rules out, so its answer counts only once those sizes are ruled out by other means: by two of the multisets alone.
 */
export function optimumWithoutLemma21(evidence: Evidence): Measure {
  const found = optimum(evidence);
  const least = boundFromAPair(evidence);
  return least >= largestSize(evidence)
    ? found
    : {
        ...found,
        least,
        limit: { kind: "out-of-reach", detail: "No pair of the multisets confirms the bound." },
      };
}

const pairsWithLargest = memoize((evidence) => {
  const bySize = evidence.multisets.toSorted((a, b) => b.length - a.length);
  const pairWith = (other: number): Evidence =>
    bySize.length === 2 ? evidence : evidence.about([bySize[0], bySize[other]]);
  return { smallestPair: pairWith(bySize.length - 1), largestPair: pairWith(1) };
});

/** A partition of all the multisets is one of any two, so the whole cannot go below a pair. */
function boundFromAPair(evidence: Evidence): number {
  const { smallestPair, largestPair } = pairsWithLargest(evidence);
  const inReach = integerCount(smallestPair.multisets) <= PAIR_REACH;

  // The fast solver counts groups (Lemma 2.6). Only its crudest count, which equals Lemma 2.1, is no evidence.
  if (evidence.multisets.length === 2 || !inReach) {
    const { least, limit } = optimum(largestPair);
    if (least > largestSize(evidence)) return least;
    if (!inReach && limit) throw errorOf(limit);
  }
  if (inReach) return referenceOptimum(smallestPair).least;
  throw new OutOfReach(
    `The only lower bound known is this lemma itself, and the reference solver takes at most ${PAIR_REACH} integers.`,
  );
}
