import { type Case, type ClaimDefinition, type Line, chain, only, words } from "../claim";
import type { Evidence } from "../evidence";
import { NO_COMMON_INTEGER, TWO_MULTISETS } from "../hypotheses";
import { fiveFourthsRun, remainder } from "../quantities/general";
import { optimum } from "../quantities/optimum";
import { PACKING_PROOFS } from "../quantities/packing";
import { type Measure, type Quantities, exactly, quantity, withTextWitness } from "../quantities/quantity";
import { instanceText } from "../witnesses";

const { raw } = String;

const LOWER_BOUND = "4 / 5 * (m + n) - 1 / 5 * bestWeight";

/** The proof of Theorem 4.4, for a pair with no common integer. `last` is what Lemma 4.3 subtracts last. */
function ratioSteps(last: "1" | "r"): Line[] {
  const upperBound = `m + n - q3 - q4 - ${last}`;
  return [
    { formula: `fiveFourths <= ${upperBound}`, because: "the proof of Lemma 4.3" },
    { formula: `MCIP >= ${LOWER_BOUND}`, because: "Lemma 4.2" },
    { formula: `bestWeight <= 4 * (q3 + q4 + ${last})`, because: "Lemma 4.1" },
    ...chain(
      "fiveFourths / MCIP",
      ["<=", `(${upperBound}) / (${LOWER_BOUND})`, "the first two steps"],
      ["=", `5 / 4 * ((${upperBound}) / (m + n - 1 / 4 * bestWeight))`, "arithmetic"],
      ["<=", "5 / 4", "the third step"],
    ),
  ];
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
    ],
    quantities: PACKING_PROOFS,
  },
  {
    name: "Lemma 4.2",
    title: "A lower bound from the best packing",
    statement: words(
      "If S and T share no integer, then ",
      [
        "|MCIP(S, T)| ≥ 4/5·(|S| + |T|) − 1/5·(2q₃* + q₄*)",
        raw`|\mathrm{MCIP}(S,T)| \ge \frac45(|S| + |T|) - \frac15(2q_3^* + q_4^*)`,
      ],
      ".",
    ),
    hypotheses: [TWO_MULTISETS, NO_COMMON_INTEGER],
    restsOn: ["2.7", "2.8"],
    checks: [{ formula: `MCIP >= ${LOWER_BOUND}` }],
    steps: [
      {
        formula: "2 * q3prime + q4prime <= bestWeight",
        because: "the components of sizes 3 and 4 are a packing",
      },
      { formula: "c3 >= 5", because: "Lemma 2.8 is cited, and its statement needs this", only: "printed" },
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
    ],
    alsoShown: ["q3star", "q4star"],
    quantities: PACKING_PROOFS,
  },
  {
    name: "Lemma 4.3",
    title: "An upper bound from the packing found",
    statement: words(
      ["|MCIP(S, T)| ≤ |S| + |T| − q₃ − q₄ − r", raw`|\mathrm{MCIP}(S,T)| \le |S| + |T| - q_3 - q_4 - r`],
      ", where r is 1 if the packing leaves some integer out, and 0 if it covers them all.",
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
      { formula: "MCIP <= m + n - q3 - q4 - r", only: "corrected" },
      { formula: "MCIP <= m + n - q3 - q4 - 1", only: "printed" },
    ],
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
    checks: [{ formula: "fiveFourths <= 5 / 4 * MCIP" }],
    steps: [...only("corrected", ratioSteps("r")), ...only("printed", ratioSteps("1"))],
    cases: wholeThenRemainder,
  },
];
