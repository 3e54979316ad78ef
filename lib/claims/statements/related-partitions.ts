import { describeValue } from "../../core/errors";
import { isInReach } from "../../exact/reference/reach";
import { type Case, type ClaimDefinition, words } from "../claim";
import { memoize } from "../evidence";
import { A_COMMON_INTEGER, BASIC, TWO_MULTISETS } from "../hypotheses";
import { commonIntegerQuantities } from "../quantities/common-integer";
import { commonIntegers } from "../quantities/general";
import { GROUP_PROOFS, challengedFewestParts, fewestParts } from "../quantities/groups";
import type { Quantities } from "../quantities/quantity";
import { ANY_INSTANCE } from "../quantities/shared";
import { anyPartition } from "../sample-partitions";

const { raw } = String;

/** The fast solver relies on these lemmas, so here no bound on the optimum may come from it. */
const BY_DEFINITION: Quantities = {
  ...GROUP_PROOFS,
  MCIP: { ...ANY_INSTANCE.MCIP, measure: challengedFewestParts },
};

/** Past the reference solver no case can be decided, so a few are as good as all. */
const MOST_VALUES_PAST_REACH = 3;

/** One case for each value that every multiset holds. */
const eachCommonValue = memoize((evidence): Case[] => {
  const values = [...new Set(commonIntegers(evidence).common.map(({ value }) => value))];
  return values.slice(0, isInReach(evidence.multisets) ? undefined : MOST_VALUES_PAST_REACH).map((x) => ({
    label: `x = ${describeValue(x)}`,
    quantities: commonIntegerQuantities(evidence, x),
  }));
});

/** §2.1. */
export const RELATED_PARTITIONS: readonly ClaimDefinition[] = [
  {
    name: "Lemma 2.5",
    title: "From parts to groups",
    statement: words(
      "The components of a common partition with p parts are a related multiset partition, and there are ",
      ["g ≥ N − p", raw`g \ge N - p`],
      " of them.",
    ),
    inPaper: words(
      "The components of any common partition are a related multiset partition with ",
      ["|RMP| ≥ |S| + |T| − |CIP|", raw`|\mathrm{RMP}| \ge |S| + |T| - |\mathrm{CIP}|`],
      ".",
    ),
    hypotheses: [TWO_MULTISETS],
    restsOn: ["2.4"],
    checks: [
      { formula: "RMP >= N - CIP", only: "corrected" },
      { formula: "RMP >= m + n - CIP", only: "printed" },
    ],
    steps: [
      { formula: "CIP1 >= size1 - 1", because: "Lemma 2.4, on the component with the fewest parts to spare" },
    ],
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
    ignoresOrder: true,
    checks: [
      { formula: "MCIP + MRMP = m + n" },
      { formula: "RMP >= N - CIP", because: "the best partition found gives N − p groups or more" },
      { formula: "recut <= N - mostFound", because: "the most groups found give N − g′ parts or fewer" },
    ],
    steps: [
      { formula: "MRMP >= RMP", because: "the maximum has no fewer groups, so the sum is at least N" },
      { formula: "MCIP <= recut", because: "the minimum has no more parts, so the sum is at most N" },
    ],
    // The equation itself sets the two solvers against each other.
    quantities: { ...GROUP_PROOFS, MCIP: { ...ANY_INSTANCE.MCIP, measure: fewestParts } },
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
    ignoresOrder: true,
    checks: [{ formula: "MCIP = m + n - 1" }],
    steps: [{ formula: "MRMP = 1", because: "the only group is the whole instance" }],
    quantities: BY_DEFINITION,
  },
  {
    name: "Lemma 2.8",
    title: "No small groups, so many parts",
    statement: words(
      "If the smallest group has c integers, then ",
      ["|MCIP(S, T)| ≥ (c − 1)/c · (|S| + |T|)", raw`|\mathrm{MCIP}(S,T)| \ge \frac{c-1}{c}(|S| + |T|)`],
      ".",
    ),
    hypotheses: [TWO_MULTISETS],
    restsOn: ["2.6"],
    ignoresOrder: true,
    checks: [
      { formula: "MCIP >= (c - 1) / c * (m + n)" },
      { formula: "leanestGroup >= c", because: "no component of the best partition found is below c" },
      {
        formula: "CIP >= N - N / leanestGroup",
        because: "that partition meets the bound for its smallest component",
      },
    ],
    steps: [
      {
        formula: "MRMP <= N / c",
        because: "groups do not overlap, and each has at least c integers",
        only: "corrected",
      },
      { formula: "MCIP = N - MRMP", because: "Lemma 2.6", only: "corrected" },
      { formula: "MCIP = N - RMP", because: "Lemma 2.7, on each component of the minimum", only: "printed" },
    ],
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
    ignoresOrder: true,
    checks: [
      { formula: "MCIP = withoutX + 1" },
      { formula: "after >= before", because: "pairing off the two copies loses no group" },
      {
        formula: "keptWhole <= N - before",
        because: "greedy then keeps x whole, and saves a part for each group",
      },
    ],
    steps: [{ formula: "MCIP = withX", because: "some minimum partition would have x as a part" }],
    quantities: BY_DEFINITION,
    cases: eachCommonValue,
  },
];
