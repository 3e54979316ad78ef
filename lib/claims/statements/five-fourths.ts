import { type Case, type ClaimDefinition, type Line, chain, forEach, only, words } from "../claim";
import type { Evidence } from "../evidence";
import { NO_COMMON_INTEGER, TWO_MULTISETS } from "../hypotheses";
import { FIGURE_2, FIGURE_2_PROOFS, fiveFourthsRun } from "../quantities/algorithms";
import { anyStuckPacking } from "../quantities/charges";
import { remainder } from "../quantities/general";
import { optimum } from "../quantities/optimum";
import { PACKING, PACKING_PROOFS } from "../quantities/packing";
import {
  type Measure,
  type Quantities,
  type Quantity,
  exactly,
  quantity,
  withTextWitness,
} from "../quantities/quantity";
import { instanceText } from "../witnesses";

const { raw } = String;

const LOWER_BOUND = "4 / 5 * (m + n) - 1 / 5 * bestWeight";

const PRINTED_UPPER_BOUND = "m + n - q3 - q4 - 1";

/** The proof of Theorem 4.4, for a pair with no common integer. */
const RATIO_STEPS: Line[] = [
  ...only(
    "corrected",
    chain(
      "fiveFourths",
      ["<=", "N - (q3 + q4)", "Lemma 4.3"],
      ["<=", "N - 1 / 4 * W", "Lemma 4.1"],
      ["=", "5 / 4 * (4 / 5 * N - 1 / 5 * W)", "arithmetic"],
      ["<=", "5 / 4 * MCIP", "Lemma 4.2"],
    ),
  ),
  ...only("printed", [
    { formula: `fiveFourths <= ${PRINTED_UPPER_BOUND}`, because: "the proof of Lemma 4.3" },
    { formula: `MCIP >= ${LOWER_BOUND}`, because: "Lemma 4.2" },
    { formula: "bestWeight <= 4 * (q3 + q4 + 1)", because: "Lemma 4.1" },
    ...chain(
      "fiveFourths / MCIP",
      ["<=", `(${PRINTED_UPPER_BOUND}) / (${LOWER_BOUND})`, "the first two steps"],
      ["=", `5 / 4 * ((${PRINTED_UPPER_BOUND}) / (m + n - 1 / 4 * bestWeight))`, "arithmetic"],
      ["<=", "5 / 4", "the third step"],
    ),
  ]),
];

/** With a common integer, Figure 2 packs other sets than those that Lemma 4.3 counts. */
function withoutCommon(own: Quantity): Quantity {
  return {
    ...own,
    measure: (evidence) => (remainder(evidence) === evidence ? own.measure(evidence) : undefined),
  };
}

function onRemainder(measure: (evidence: Evidence) => Measure): (evidence: Evidence) => Measure {
  return (evidence) => {
    const rest = remainder(evidence);
    return rest ? withTextWitness(measure(rest)) : exactly(0, "nothing is left");
  };
}

const REMAINDER: Quantities = {
  fiveFourthsRest: quantity(
    "|Fig2(rest)|",
    raw`|\text{Fig. 2(rest)}|`,
    "what the algorithm cuts from the other integers",
    onRemainder(fiveFourthsRun),
  ),
  MCIPRest: quantity(
    "|MCIP(rest)|",
    raw`|\mathrm{MCIP}(\text{rest})|`,
    "the optimum for the other integers",
    onRemainder(optimum),
  ),
};

/** The theorem is about any pair, but its proof is about what is left without the common integers. */
function wholeThenRemainder(evidence: Evidence): Case[] {
  const rest = remainder(evidence);
  if (rest === evidence) return [{ label: "" }];
  const steps = [
    {
      formula: "fiveFourths = common + fiveFourthsRest",
      because: "Figure 2 keeps the common integers whole",
    },
    { formula: "MCIP = common + MCIPRest", because: "Lemma 2.9, so the ratio is at most that of the rest" },
  ];
  const whole = { label: "the whole instance", quantities: REMAINDER, steps };
  return rest
    ? [whole, { label: `the rest, ${instanceText(rest.multisets)}`, evidence: rest, checks: [] }]
    : [whole];
}

/** §4. Its lemmas stand under the section's assumption that the common integers have been removed. */
export const FIVE_FOURTHS: readonly ClaimDefinition[] = [
  {
    name: "Lemma 4.1",
    title: "Local search packs well",
    statement: words(
      "A packing that no move improves has at least a quarter as many sets as the optimal packing has weight: ",
      ["2q₃* + q₄* ≤ 4(q₃ + q₄)", raw`2q_3^* + q_4^* \le 4(q_3 + q_4)`],
      ".",
    ),
    hypotheses: [TWO_MULTISETS, NO_COMMON_INTEGER],
    restsOn: [],
    checks: [{ formula: "bestWeight <= 4 * (q3 + q4)" }],
    steps: [
      ...only("corrected", [
        { formula: "unblocked = 0", because: "otherwise move 1 would add that set" },
        { formula: "bestWeight <= charges", because: "each best set charges at least its weight" },
        { formula: "onAFour <= 4", because: "by move 2, nothing charges a four double" },
        { formula: "onAThree <= 4", because: "by move 3, at most one set charges a three double" },
        { formula: "charges <= 4 * (q3 + q4)", because: "no found set is charged more than 4" },
      ]),
      ...only("printed", [
        { formula: "q3star = met3", because: "an optimal three that met no set found could be added" },
        { formula: "q4star = met4", because: "an optimal four that met no set found could be added" },
        {
          formula: "meetings <= 3 * q3 + 4 * q4",
          because: "a set found meets at most one optimal set for each of its integers",
        },
        { formula: "metOnce <= q3", because: "otherwise a four could become a three, or a three become two" },
        ...chain(
          "bestWeight",
          ["=", "2 * met3 + met4", "the first two steps"],
          ["<=", "metOnce + meetings", "only a three that meets one set weighs more than it has meetings"],
          ["<=", "4 * (q3 + q4)", "the third and fourth steps"],
        ),
      ]),
    ],
    cases: anyStuckPacking,
  },
  {
    name: "Lemma 4.2",
    title: "A lower bound from the best packing",
    statement: words(
      "If S and T share no integer, then ",
      [
        "|MCIP(S, T)| ≥ 4/5·N − 1/5·(2q₃* + q₄*)",
        raw`|\mathrm{MCIP}(S,T)| \ge \frac45 N - \frac15(2q_3^* + q_4^*)`,
      ],
      ".",
    ),
    inPaper: words(
      "If S and T share no integer, then ",
      [
        "|MCIP(S, T)| ≥ 4/5·(|S| + |T|) − 1/5·(2q₃* + q₄*)",
        raw`|\mathrm{MCIP}(S,T)| \ge \frac45(|S| + |T|) - \frac15(2q_3^* + q_4^*)`,
      ],
      ".",
    ),
    hypotheses: [TWO_MULTISETS, NO_COMMON_INTEGER],
    restsOn: ["2.4"],
    ignoresOrder: true,
    checks: [
      { formula: "MCIP >= 4 / 5 * N - 1 / 5 * bestWeight", only: "corrected" },
      { formula: `MCIP >= ${LOWER_BOUND}`, only: "printed" },
    ],
    steps: [
      ...only("corrected", [
        { formula: "pairs = 0", because: "a component of size 2 would be a common integer" },
        ...chain(
          "MCIP",
          [">=", "treeParts", "Lemma 2.4"],
          ["=", "4 / 5 * N - 1 / 5 * brackets", "c − 1 = 4/5·c − 1/5·(5 − c)"],
        ),
        ...chain(
          "brackets",
          ["<=", "smallWeight", "5 − c is at most 0 for anything larger than a four"],
          ["<=", "bestWeight", "those threes and fours are a packing"],
        ),
      ]),
      ...only("printed", [
        {
          formula: "2 * q3prime + q4prime <= bestWeight",
          because: "the components of sizes 3 and 4 are a packing",
        },
        { formula: "c3 >= 5", because: "Lemma 2.8 is cited, and its statement needs this" },
        ...chain(
          "MCIP",
          ["=", "2 * q3prime + 3 * q4prime + MCIP3", "Lemma 2.7, on each small component"],
          [
            ">=",
            "2 * q3prime + 3 * q4prime + 4 / 5 * (m + n - 3 * q3prime - 4 * q4prime)",
            "the argument of Lemma 2.8: the other components have five integers or more",
          ],
          ["=", "4 / 5 * (m + n) - 1 / 5 * (2 * q3prime + q4prime)", "arithmetic"],
          [">=", LOWER_BOUND, "the first step"],
        ),
      ]),
    ],
    alsoShown: ["q3star", "q4star"],
    quantities: PACKING_PROOFS,
  },
  {
    name: "Lemma 4.3",
    title: "An upper bound from the packing found",
    statement: words(
      "Cutting each packed set and the rest greedily makes at most ",
      ["N − q₃ − q₄ − r", "N - q_3 - q_4 - r"],
      " parts, where r is 1 if any integer is left over, and otherwise 0. So the optimum is no larger than that.",
    ),
    printed: words(
      ["|MCIP(S, T)| ≤ |S| + |T| − q₃ − q₄ − 1", raw`|\mathrm{MCIP}(S,T)| \le |S| + |T| - q_3 - q_4 - 1`],
      ".",
    ),
    hypotheses: [TWO_MULTISETS, NO_COMMON_INTEGER],
    restsOn: ["2.2"],
    notes: [
      "The paper always subtracts 1 at the end. That can be one too many when the packing covers every integer.",
    ],
    checks: [
      { formula: "MCIP <= N - q3 - q4 - r", only: "corrected" },
      { formula: `MCIP <= ${PRINTED_UPPER_BOUND}`, only: "printed" },
      ...forEach(["cutByPacking", "fiveFourths"], "<= N - q3 - q4 - r"),
    ],
    quantities: { ...PACKING_PROOFS, fiveFourths: withoutCommon(FIGURE_2) },
  },
  {
    name: "Theorem 4.4",
    title: "Figure 2 is within a factor of 5/4",
    statement: words(
      "The algorithm of Figure 2 cuts at most ",
      ["5/4·|MCIP(S, T)|", raw`\frac54\,|\mathrm{MCIP}(S,T)|`],
      " parts.",
    ),
    hypotheses: [TWO_MULTISETS],
    restsOn: ["2.9", "4.1", "4.2", "4.3"],
    notes: ["The paper's proof carries the − 1 of Lemma 4.3. The theorem does not need it."],
    checks: forEach(["fiveFourths", "worstFiveFourths"], "<= 5 / 4 * MCIP"),
    steps: RATIO_STEPS,
    quantities: {
      ...FIGURE_2_PROOFS,
      W: {
        ...PACKING.bestWeight,
        text: "W",
        latex: "W",
        meaning: "2q₃* + q₄*, the weight of an optimal packing",
      },
    },
    cases: wholeThenRemainder,
  },
];
