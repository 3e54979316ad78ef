import type { Budget } from "../../core/budget";
import type { Part } from "../../core/common-partition";
import type { Instance } from "../../core/instance";
import { range } from "../../core/integers";
import { toPieces, valuesOf } from "../pieces";
import { fastFiveFourths } from "./five-fourths";
import { fastKGreedy } from "./k-greedy";

/**
 * Figure 2 on the first two multisets, on the next two, and so on; then Figure 3 on the results. Each result has
 * at most 5/4 of the optimum, and a multiset left over at most the optimum, so Lemma 5.1 gives 5k/8 (+ 3/8).
 */
export function fastPairAndMerge(multisets: Instance, budget: Budget): { parts: Part[]; finished: boolean } {
  const piles = range(Math.ceil(multisets.length / 2)).map((index) => {
    const pair = multisets.slice(2 * index, 2 * index + 2);
    return pair.length === 2 ? fastFiveFourths(pair, budget) : { parts: toPieces(pair)[0], finished: true };
  });
  const merged = fastKGreedy(piles.map(({ parts }) => valuesOf(parts)));
  return {
    // A merged part is cut from one part of each pile, and that part knows its own integers.
    parts: merged.map(({ value, from }) => ({
      value,
      from: from.flatMap((position, pile) => piles[pile].parts[position].from),
    })),
    finished: piles.every(({ finished }) => finished),
  };
}
