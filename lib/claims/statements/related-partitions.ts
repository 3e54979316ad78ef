import { describeValue } from "../../core/errors";
import { referenceMcip } from "../../exact/reference/mcip";
import { requireReach } from "../../exact/reference/reach";
import { type Case, type ClaimDefinition, words } from "../claim";
import type { Evidence } from "../evidence";
import { A_COMMON_INTEGER, BASIC, TWO_MULTISETS } from "../hypotheses";
import { ANY_INSTANCE, commonIntegers } from "../quantities/general";
import { referenceOptimum, sizeOf, verified } from "../quantities/optimum";
import { type Measure, type Quantities, exactly, quantity, withTextWitness } from "../quantities/quantity";
import { anyPartition } from "../sample-partitions";

const { raw } = String;

/** The fast solver relies on these lemmas, so here the optimum must come from the reference solver. */
const BY_DEFINITION: Quantities = { MCIP: { ...ANY_INSTANCE.MCIP, measure: referenceOptimum } };

/** One case for each value that every multiset holds. */
function eachCommonValue(evidence: Evidence): Case[] {
  const { multisets } = evidence;
  requireReach(multisets);
  const values = new Set(commonIntegers(evidence).common.map(({ value }) => value));
  return [...values].map((x) => {
    const rest = multisets.map((multiset) => multiset.toSpliced(multiset.indexOf(x), 1));
    const withoutX = (): Measure =>
      rest[0].length === 0
        ? exactly(0, "nothing is left")
        : withTextWitness(referenceOptimum(evidence.about(rest)));
    // For two multisets the statement already says that x can be a part.
    const withX = (): Measure | undefined => {
      if (multisets.length === 2) return undefined;
      const partition = verified(referenceMcip(multisets, { ...evidence.allowance(0.5), requiredPart: x }));
      return sizeOf(partition, "exhaustive search (referenceMcip with requiredPart)");
    };
    return {
      label: `x = ${describeValue(x)}`,
      quantities: {
        withoutX: quantity(
          "|MCIP without x|",
          raw`|\mathrm{MCIP}\text{ without }x|`,
          "the optimum once x is taken from each multiset",
          withoutX,
        ),
        withX: quantity(
          "|MCIP with part x|",
          raw`|\mathrm{MCIP}\text{ with part }x|`,
          "the fewest parts when x must be one of them",
          withX,
        ),
      },
    };
  });
}

/** §2.1. */
export const RELATED_PARTITIONS: readonly ClaimDefinition[] = [
  {
    name: "Lemma 2.5",
    title: "From parts to groups",
    statement: words(
      "The components of any common partition are a related multiset partition with ",
      ["|RMP| ≥ |S| + |T| − |CIP|", raw`|\mathrm{RMP}| \ge |S| + |T| - |\mathrm{CIP}|`],
      ".",
    ),
    hypotheses: [TWO_MULTISETS],
    restsOn: ["2.4"],
    checks: [{ formula: "RMP >= m + n - CIP" }],
    cases: anyPartition,
  },
  {
    name: "Lemma 2.6",
    title: "Fewest parts, most groups",
    statement: words(
      "Each group saves exactly one part: ",
      [
        "|MCIP(S, T)| + |MRMP(S, T)| = |S| + |T|",
        raw`|\mathrm{MCIP}(S,T)| + |\mathrm{MRMP}(S,T)| = |S| + |T|`,
      ],
      ".",
    ),
    hypotheses: [TWO_MULTISETS],
    restsOn: ["2.2", "2.5"],
    checks: [{ formula: "MCIP + MRMP = m + n" }],
    quantities: BY_DEFINITION,
  },
  {
    name: "Lemma 2.7",
    title: "A basic pair saves only one part",
    statement: words(
      "If S and T hold no smaller related pair, then ",
      ["|MCIP(S, T)| = |S| + |T| − 1", raw`|\mathrm{MCIP}(S,T)| = |S| + |T| - 1`],
      ".",
    ),
    hypotheses: [TWO_MULTISETS, BASIC],
    restsOn: ["2.6"],
    checks: [{ formula: "MCIP = m + n - 1" }],
    quantities: BY_DEFINITION,
  },
  {
    name: "Lemma 2.8",
    title: "No small groups, so many parts",
    statement: words(
      "If a smallest pair of related submultisets has c integers, then ",
      ["|MCIP(S, T)| ≥ (c − 1)/c · (|S| + |T|)", raw`|\mathrm{MCIP}(S,T)| \ge \frac{c-1}{c}(|S| + |T|)`],
      ".",
    ),
    hypotheses: [TWO_MULTISETS],
    restsOn: ["2.6", "2.7"],
    checks: [{ formula: "MCIP >= (c - 1) / c * (m + n)" }],
    quantities: BY_DEFINITION,
  },
  {
    name: "Lemma 2.9",
    title: "Equal integers can be paired off",
    statement: words(
      "If x is in both S and T, keeping it whole costs nothing: ",
      [
        "|MCIP(S, T)| = |MCIP(S − x, T − x)| + 1",
        raw`|\mathrm{MCIP}(S,T)| = |\mathrm{MCIP}(S - x, T - x)| + 1`,
      ],
      ".",
    ),
    // The statement makes sense for any k, and the paper shows that it is then false.
    hypotheses: [{ ...TWO_MULTISETS, essential: false }, A_COMMON_INTEGER],
    restsOn: ["2.6"],
    checks: [{ formula: "MCIP = withoutX + 1" }],
    steps: [{ formula: "MCIP = withX", because: "some minimum partition would have x as a part" }],
    quantities: BY_DEFINITION,
    cases: eachCommonValue,
  },
];
