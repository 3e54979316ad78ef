import type { Part } from "../../core/common-partition";
import { range } from "../../core/integers";
import { type Evidence, fact } from "../evidence";
import { multisetText } from "../witnesses";
import { commonIntegers, largestSize } from "./general";
import { minimumPartition } from "./optimum";
import { type Quantities, counted, exactly, quantity } from "./quantity";

/** The choices that the proof of Lemma 5.3 makes, on a minimum partition. */
const choices = fact((evidence) => {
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
  return choices(evidence).others.reduce((total, side) => total + count(side), 0);
}

/** The values that Sⱼ² and the rest of the largest multiset still have in common. */
function stillShared(evidence: Evidence): number {
  const { last, twins, j } = choices(evidence);
  const [left, right] = [j, last].map((side, end) =>
    evidence.multisets[side].filter((_, position) => !twins[j].some((pair) => pair[end] === position)),
  );
  return new Set(left.filter((value) => right.includes(value))).size;
}

/** The parts of a minimum partition that are a whole integer in every multiset. */
const wholeEverywhere = fact((evidence): Part[] =>
  minimumPartition(evidence).parts.filter(({ value, from }) =>
    from.every((position, side) => evidence.multisets[side][position] === value),
  ),
);

/** The numbers that only the proofs of §5 speak of. */
export const MANY_PROOFS: Quantities = {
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
