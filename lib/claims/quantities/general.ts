import { fiveFourths, kGreedy, kImproved, removeCommonIntegers } from "../../approx/algorithms";
import { selectedValues } from "../../core/selection";
import { integerCount } from "../../core/instance";
import { type Evidence, fact } from "../evidence";
import { groupsWitness, multisetText } from "../witnesses";
import { optimum, referenceGroups, sizeOf, smallestRelatedPair, verified } from "./optimum";
import { type Quantities, counted, exactly, quantity } from "./quantity";

export const commonIntegers = fact(({ multisets }) => removeCommonIntegers(multisets));

/** What is left after removing the common integers, or undefined when nothing is. */
export const remainder = fact((evidence): Evidence | undefined => {
  const { multisets, common, rest } = commonIntegers(evidence);
  if (common.length === 0) return evidence;
  return rest[0].length === 0 ? undefined : evidence.about(selectedValues(multisets, rest));
});

export const greedyRun = fact(({ multisets }) =>
  sizeOf(
    verified(kGreedy(multisets)),
    `Figure ${multisets.length === 2 ? 1 : 3}, taking the integers in order`,
  ),
);
export const fiveFourthsRun = fact((evidence) =>
  sizeOf(verified(fiveFourths(evidence.multisets, evidence.allowance(0.25))), "Figure 2"),
);
const improvedRun = fact(({ multisets }) => sizeOf(verified(kImproved(multisets)), "Figure 4"));

export function largestSize({ multisets }: Evidence): number {
  return multisets.reduce((most, { length }) => Math.max(most, length), 0);
}

/** Numbers that any instance has. */
export const ANY_INSTANCE: Quantities = {
  k: counted("k", "k", "the number of multisets", ({ multisets }) => multisets.length),
  total: counted("Σ|Sᵢ|", "{\\textstyle\\sum}|S_i|", "the number of integers in all", ({ size }) => size),
  largest: counted("max|Sᵢ|", "\\max|S_i|", "the size of the largest multiset", largestSize),
  MCIP: quantity("|MCIP|", "|\\mathrm{MCIP}|", "the fewest parts in a common partition", optimum),
  greedy: quantity("|greedy|", "|\\text{greedy}|", "the parts that the greedy algorithm cuts", greedyRun),
  improved: quantity("|Fig4|", "|\\text{Fig. 4}|", "the parts that the improved algorithm cuts", improvedRun),
  common: quantity("q*", "q^*", "the number of integers common to all the multisets", (evidence) => {
    const { common } = commonIntegers(evidence);
    return exactly(common.length, "removeCommonIntegers", () => ({
      text: multisetText(common.map(({ value }) => value)),
    }));
  }),
};

/** Numbers that only two multisets have. */
export const PAIR: Quantities = {
  m: counted("|S|", "|S|", "the size of S", ({ multisets }) => multisets[0].length),
  n: counted("|T|", "|T|", "the size of T", ({ multisets }) => multisets[1].length),
  MRMP: quantity("|MRMP|", "|\\mathrm{MRMP}|", "the most groups in a related partition", referenceGroups),
  c: quantity("c", "c", "the size of a smallest pair of related submultisets", (evidence) => {
    const pair = smallestRelatedPair(evidence);
    return exactly(integerCount(pair), "adding up every subset", () =>
      groupsWitness(evidence.multisets, [pair]),
    );
  }),
  fiveFourths: quantity(
    "|Fig2|",
    "|\\text{Fig. 2}|",
    "the parts that the 5/4 algorithm cuts",
    fiveFourthsRun,
  ),
};
