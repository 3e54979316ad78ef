import Fraction from "fraction.js";
import type { Part } from "../../core/common-partition";
import { range } from "../../core/integers";
import { type Evidence, memoize } from "../evidence";
import { multisetText } from "../witnesses";
import { commonIntegers, largestSize } from "./general";
import { minimumPartition, optimum } from "./optimum";
import { ANY_INSTANCE } from "./shared";
import { type Quantities, counted, exactly, printedAs, quantity, total } from "./quantity";

/** The choices that the paper's proof of Lemma 5.3 makes, on a minimum partition. */
const choices = memoize((evidence) => {
  const { multisets } = evidence;
  const { parts } = minimumPartition(evidence);
  const last = multisets.findLastIndex(({ length }) => length === largestSize(evidence));
  const others = range(multisets.length).filter((side) => side !== last);
  /** Sᵢ¹, as pairs of positions: the integers that share all their parts with one equal integer of the largest. */
  const twins = multisets.map((multiset, side) =>
    range(multiset.length).flatMap((position) => {
      const partners = new Set(
        parts.filter(({ from }) => from[side] === position).map(({ from }) => from[last]),
      );
      const [partner] = partners;
      return partners.size === 1 && multisets[last][partner] === multiset[position]
        ? [[position, partner]]
        : [];
    }),
  );
  const score = (side: number): number => 2 * multisets[side].length - twins[side].length;
  const j = others.reduce((best, side) => (score(side) > score(best) ? side : best));
  return { last, others, twins, j };
});

function sumOverOthers(evidence: Evidence, count: (side: number) => number): number {
  return total(choices(evidence).others.map(count));
}

/** The values that Sⱼ² and the rest of the largest multiset still have in common. */
function stillShared(evidence: Evidence): number {
  const { last, twins, j } = choices(evidence);
  const [left, right] = [j, last].map((side, end) =>
    evidence.multisets[side].filter((_, position) => !twins[j].some((pair) => pair[end] === position)),
  );
  return new Set(left.filter((value) => right.includes(value))).size;
}

/** The comparisons of the notebook's proof: each other multiset's size, and its twins with a largest multiset. */
const comparisons = memoize((evidence) => {
  const { multisets } = evidence;
  const { parts } = minimumPartition(evidence);
  const largest = multisets.findIndex(({ length }) => length === largestSize(evidence));
  const isWhole = ({ value, from }: Part, side: number): boolean => multisets[side][from[side]] === value;
  const all = range(multisets.length)
    .filter((side) => side !== largest)
    .map((side) => ({
      size: multisets[side].length,
      twins: parts.filter((part) => isWhole(part, largest) && isWhole(part, side)).length,
    }));
  // If the comparison that asks the most of p holds, all do.
  const strictest = all.reduce((a, b) => (2 * b.size - b.twins > 2 * a.size - a.twins ? b : a));
  return { all, strictest };
});

/** The parts of a minimum partition that are a whole integer in every multiset. */
const wholeEverywhere = memoize((evidence): Part[] =>
  minimumPartition(evidence).parts.filter(({ value, from }) =>
    from.every((position, side) => evidence.multisets[side][position] === value),
  ),
);

/** The numbers that only the proofs of §5 speak of. */
export const MANY_PROOFS: Quantities = {
  p: quantity("p", "p", "the parts of a minimum partition", optimum),
  L: counted("|L|", "|L|", "the size of a largest multiset", largestSize),
  Si: counted(
    "|Sᵢ|",
    "|S_i|",
    "the size of the other multiset whose comparison with L asks the most of p",
    (e) => comparisons(e).strictest.size,
  ),
  ti: counted(
    "tᵢ",
    "t_i",
    "its twins: the parts that are a whole integer of both",
    (e) => comparisons(e).strictest.twins,
  ),
  twins: counted("Σtᵢ", "{\\textstyle\\sum} t_i", "the twins of all the comparisons", (e) =>
    total(comparisons(e).all.map(({ twins }) => twins)),
  ),
  rho: counted(
    "ρ",
    "\\rho",
    "3k(k − 1)/(3k − 2)",
    ({ multisets: { length: k } }) => new Fraction(3 * k * (k - 1), 3 * k - 2),
  ),
  common: printedAs("q*", "q^*", { ...ANY_INSTANCE.common, text: "a", latex: "a" }),
  Sk: counted("|Sₖ|", "|S_k|", "the size of the largest multiset, which the proof calls Sₖ", largestSize),
  Sj: quantity(
    "|Sⱼ|",
    "|S_j|",
    "the size of the other multiset with the greatest 2|Sᵢ| − |Sᵢ¹|",
    (evidence) => {
      const multiset = evidence.multisets[choices(evidence).j];
      return exactly(multiset.length, "trying each", () => ({ text: multisetText(multiset) }));
    },
  ),
  Sj1: counted(
    "|Sⱼ¹|",
    "|S_j^1|",
    "its integers that the optimum maps to one equal integer of Sₖ",
    (evidence) => {
      const { twins, j } = choices(evidence);
      return twins[j].length;
    },
  ),
  others: counted(
    "Σ′|Sᵢ|",
    "{\\textstyle\\sum_{i \\lt k}}|S_i|",
    "the integers outside Sₖ",
    (e) => e.size - largestSize(e),
  ),
  others1: counted(
    "Σ′|Sᵢ¹|",
    "{\\textstyle\\sum_{i \\lt k}}|S_i^1|",
    "those that the optimum maps to one equal integer of Sₖ",
    (e) => sumOverOthers(e, (side) => choices(e).twins[side].length),
  ),
  stillShared: counted(
    "shared",
    "\\text{shared}",
    "values that Sⱼ and Sₖ still share without those mapped pairs",
    stillShared,
  ),
  q: quantity("q", "q", "the common integers that the optimum keeps whole", (evidence) => {
    const whole = wholeEverywhere(evidence).map(({ value }) => value);
    return exactly(whole.length, "read from the minimum partition", () => ({ text: multisetText(whole) }));
  }),
  commonLeft: counted(
    "left",
    "\\text{left}",
    "the common integers that remain without those q",
    (e) => commonIntegers(e).common.length - wholeEverywhere(e).length,
  ),
};
