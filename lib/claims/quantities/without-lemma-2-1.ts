import { OutOfTime } from "../../core/budget";
import { integerCount } from "../../core/instance";
import { OutOfReach } from "../../core/out-of-reach";
import { PAIR_REACH } from "../../exact/reference/reach";
import type { Evidence } from "../evidence";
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
  return least >= largestSize(evidence) ? found : { ...found, least };
}

/** A partition of all the multisets is one of any two, so the whole cannot go below a pair. */
function boundFromAPair(evidence: Evidence): number {
  const bySize = evidence.multisets.toSorted((a, b) => b.length - a.length);
  const withLargest = (other: number): Evidence =>
    bySize.length === 2 ? evidence : evidence.about([bySize[0], bySize[other]]);
  const smallestPair = withLargest(bySize.length - 1);
  const inReach = integerCount(smallestPair.multisets) <= PAIR_REACH;

  // The fast solver counts groups (Lemma 2.6). Only its crudest count, which equals Lemma 2.1, is no evidence.
  if (bySize.length === 2 || !inReach) {
    const { least, limit } = optimum(withLargest(1));
    if (least > bySize[0].length) return least;
    if (!inReach && limit) throw new OutOfTime(limit.text);
  }
  if (inReach) return referenceOptimum(smallestPair).least;
  throw new OutOfReach(
    `The only lower bound known is this lemma itself, and the reference solver takes at most ${PAIR_REACH} integers.`,
  );
}
