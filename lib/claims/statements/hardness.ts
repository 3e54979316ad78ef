import { type Case, type ClaimDefinition, type Line, chain, only, words } from "../claim";
import type { Evidence } from "../evidence";
import { FROM_TRIPLES } from "../hypotheses";
import { TRIPLES, reductionOf } from "../quantities/triples";
import { anyPartition } from "../sample-partitions";

const { raw } = String;

const SIZES: Line = { formula: "MCIP <= 70 * matching" };
/** The 70 is so generous that it cannot fail below 72 integers. These steps of its proof can, so they count too. */
const SIZE_STEPS: Line[] = [
  { formula: "m = D", because: "f makes an integer of S for each triple" },
  { formula: "n = elements + hasE", because: "and one of T for each element, and e" },
  { formula: "MCIP <= elements + D", because: "Lemma 2.2" },
  { formula: "greedyMatching >= D / 7", because: "a triple clashes with at most six others" },
];
const G_AS_DEFINED: Line = {
  formula: "kept = apart",
  because: "g keeps the triples that are not connected to e",
};
const ERRORS: Line = { formula: "matching - kept <= CIP - MCIP" };
const G_GIVES_A_MATCHING: Line = { formula: "covered = 3 * kept", because: "no element is covered twice" };

/** The two inequalities of an L-reduction: one about the optima, and one about each solution. */
function lReduction(evidence: Evidence): Case[] {
  return [
    { label: "the optima, α = 70", checks: [SIZES, ...SIZE_STEPS] },
    ...anyPartition(evidence).map((each) => ({
      ...each,
      label: `the errors, β = 1: ${each.label}`,
      checks: [ERRORS, G_GIVES_A_MATCHING, G_AS_DEFINED],
    })),
  ];
}

/** §3 and the appendix. */
export const HARDNESS: readonly ClaimDefinition[] = [
  {
    name: "Lemma 3.1",
    title: "The two optima are of the same order",
    statement: words(
      "For the instance that f makes of the triples, ",
      ["|MCIP| ≤ 70·m*", raw`|\mathrm{MCIP}| \le 70\,m^*`],
      ", where m* is the size of a largest matching.",
    ),
    inPaper: words(
      "For the instance that f makes of the triples, ",
      ["|MCIP| ≤ 70·|MAX 3DM-3|", raw`|\mathrm{MCIP}| \le 70\,|\text{MAX 3DM-3}|`],
      ".",
    ),
    hypotheses: [FROM_TRIPLES],
    restsOn: ["2.2"],
    checks: [SIZES, ...SIZE_STEPS],
    steps: [
      { formula: "elements + D <= 10 * side", because: "|D| and each of the other two sets are at most 3n" },
      ...only(
        "corrected",
        chain(
          "10 * side",
          ["<=", "10 * D", "each element is in some triple"],
          ["<=", "70 * matching", "a largest matching is no smaller than the greedy one"],
        ),
      ),
      { formula: "matching >= ceil(side / 7)", because: "|D| ≥ n", only: "printed" },
      { formula: "10 * side <= 70 * matching", because: "the step before", only: "printed" },
    ],
    quantities: TRIPLES,
  },
  {
    name: "Lemma 3.2",
    title: "g gives a matching",
    statement: words(
      "In any common partition, the triples whose integers are not connected to e share no element.",
    ),
    hypotheses: [FROM_TRIPLES],
    restsOn: ["2.4"],
    notes: [
      "The paper's proof takes the integers of T to be distinct. But e can equal an element, so g follows e by position.",
    ],
    checks: [G_GIVES_A_MATCHING, G_AS_DEFINED],
    steps: [
      { formula: "mostUses < base", because: "adding up triples never carries" },
      { formula: "topDigit <= 1", because: "their sum is also a sum of different powers", only: "corrected" },
      {
        formula: "equalInT = 0",
        because: "the proof takes the integers of T to be distinct",
        only: "printed",
      },
    ],
    quantities: TRIPLES,
    alsoShown: ["CIP"],
    cases: anyPartition,
  },
  {
    name: "Lemma 3.3",
    title: "Groups are matched triples",
    statement: words(
      ["|MRMP| = m* + 1", raw`|\mathrm{MRMP}| = m^* + 1`],
      " if e > 0. If e = 0, which is when the triples are a matching already, there is no + 1.",
    ),
    printed: words(["|MRMP| = |MAX 3DM-3| + 1", raw`|\mathrm{MRMP}| = |\text{MAX 3DM-3}| + 1`], "."),
    hypotheses: [FROM_TRIPLES],
    restsOn: ["3.2"],
    notes: ["The paper takes e > 0 for granted and always adds 1. That is one too many when e = 0."],
    checks: [
      { formula: "MRMP = matching + hasE", only: "corrected" },
      { formula: "MRMP = matching + 1", only: "printed" },
      {
        formula: "fromMatching >= matched + hasE",
        because: "each matched triple is a group, and so is the rest",
      },
    ],
    quantities: TRIPLES,
  },
  {
    name: "Lemma 3.4",
    title: "A good partition gives a good matching",
    statement: words(
      "If g turns a common partition with p parts into a matching of size m, then ",
      ["m* − m ≤ p − |MCIP|", raw`m^* - m \le p - |\mathrm{MCIP}|`],
      ".",
    ),
    inPaper: words(
      "For any common partition, g loses no more triples than the partition wastes parts: ",
      [
        "|MAX 3DM-3| − |g(CIP)| ≤ |CIP| − |MCIP|",
        raw`|\text{MAX 3DM-3}| - |g(\mathrm{CIP})| \le |\mathrm{CIP}| - |\mathrm{MCIP}|`,
      ],
      ".",
    ),
    hypotheses: [FROM_TRIPLES],
    restsOn: ["2.5", "2.6", "3.2", "3.3"],
    checks: [ERRORS, G_AS_DEFINED],
    steps: [
      ...only("corrected", [
        {
          formula: "kept >= N - CIP - hasE",
          because: "Lemma 2.5, and each component without e holds a triple",
        },
        { formula: "matching = N - MCIP - hasE", because: "Lemmas 3.3 and 2.6" },
      ]),
      ...only("printed", [
        { formula: "RMP - 1 <= kept", because: "each group without e holds a triple" },
        ...chain(
          "matching - kept",
          ["<=", "MRMP - RMP", "Lemma 3.3"],
          ["<=", "CIP - MCIP", "Lemmas 2.5 and 2.6"],
        ),
      ]),
    ],
    quantities: TRIPLES,
    cases: anyPartition,
  },
  {
    name: "Lemma 3.5",
    title: "The L-reduction",
    statement: words(
      "The maps f and g are an L-reduction from MAX 3DM-3 to 2-MCIP, with ",
      ["α = 70", raw`\alpha = 70`],
      " and ",
      ["β = 1", raw`\beta = 1`],
      ".",
    ),
    hypotheses: [FROM_TRIPLES],
    restsOn: ["3.1", "3.2", "3.4"],
    notes: [
      "This is not a statement about one instance. Checked here is what it promises of this one: both inequalities of an L-reduction.",
    ],
    checks: [],
    quantities: TRIPLES,
    cases: lReduction,
  },
  {
    name: "Theorem 3.6",
    title: "k-MCIP is APX-complete",
    statement: words(
      "For each ",
      ["k ≥ 2", raw`k \ge 2`],
      ", k-MCIP can be approximated within a constant factor, and not within every factor above 1 unless P = NP: it is APX-complete.",
    ),
    hypotheses: [],
    restsOn: ["2.3", "3.5", "5.2"],
    notes: [
      "This is not a statement about one instance. Checked here is what it promises of this one: greedy is within the constant factor k and, for triples, both inequalities of the L-reduction hold.",
    ],
    checks: [{ formula: "greedy <= k * MCIP" }],
    quantities: TRIPLES,
    cases: (evidence) => [
      { label: "the constant factor" },
      ...(evidence.given.reduction && reductionOf(evidence) ? lReduction(evidence) : []),
    ],
  },
];
