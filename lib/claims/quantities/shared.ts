import { sum } from "../../core/integers";
import { multisetText } from "../witnesses";
import { FIGURE_2, FIGURE_4, GREEDY, pairAndMergeRun } from "./algorithms";
import { commonIntegers, largestSize } from "./general";
import { mostGroups, smallestGroup } from "./groups";
import { optimum } from "./optimum";
import { PACKING } from "./packing";
import { type Quantities, counted, exactly, printedAs, quantity } from "./quantity";

const TOTAL = counted(
  "Σ|Sᵢ|",
  "{\\textstyle\\sum}|S_i|",
  "the number of integers in all",
  ({ size }) => size,
);

/** Numbers that any instance has. */
export const ANY_INSTANCE: Quantities = {
  k: counted("k", "k", "the number of multisets", ({ multisets }) => multisets.length),
  N: printedAs(TOTAL.text, TOTAL.latex, { ...TOTAL, text: "N", latex: "N" }),
  total: { ...TOTAL, meaning: "the number of integers in all, which is N" },
  largest: counted("max|Sᵢ|", "\\max|S_i|", "the size of the largest multiset", largestSize),
  sum: counted("sum", "\\text{sum}", "what each multiset adds up to", ({ multisets }) => sum(multisets[0])),
  MCIP: quantity("|MCIP|", "|\\mathrm{MCIP}|", "the fewest parts in a common partition", optimum),
  greedy: GREEDY,
  improved: FIGURE_4,
  pairAndMerge: quantity(
    "|pairAndMerge|",
    "|\\text{pairAndMerge}|",
    "the parts from pairing the multisets, and merging the results",
    pairAndMergeRun,
  ),
  common: quantity(
    "common",
    "\\text{common}",
    "the number of integers common to all the multisets",
    (evidence) => {
      const { common } = commonIntegers(evidence);
      return exactly(common.length, "removeCommonIntegers", () => ({
        text: multisetText(common.map(({ value }) => value)),
      }));
    },
  ),
};

/** In the proofs of the ratios 2 and k. */
export const LARGEST_AS_M = printedAs("max|Sᵢ|", "\\max|S_i|", {
  ...ANY_INSTANCE.largest,
  text: "M",
  latex: "M",
});

/** Numbers that only two multisets have. */
const PAIR: Quantities = {
  m: counted("|S|", "|S|", "the size of S", ({ multisets }) => multisets[0].length),
  n: counted("|T|", "|T|", "the size of T", ({ multisets }) => multisets[1].length),
  MRMP: quantity("|MRMP|", "|\\mathrm{MRMP}|", "the most groups in a related partition", mostGroups),
  c: quantity("c", "c", "the size of the smallest group", smallestGroup),
  fiveFourths: FIGURE_2,
};

/** The names that every claim, and a user's formula, may use. */
export const SHARED_QUANTITIES: Quantities = { ...ANY_INSTANCE, ...PAIR, ...PACKING };

/** The names whose values depend neither on the order of the integers nor on that of the multisets. */
export const ORDER_BLIND = ["k", "N", "total", "largest", "sum", "MCIP", "common", "MRMP", "c", "bestWeight"];
