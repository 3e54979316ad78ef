import { type ClaimDefinition, chain, forEach, words } from "../claim";
import { TWO_MULTISETS } from "../hypotheses";
import { FIGURE_1_PROOFS } from "../quantities/algorithms";
import { ANY_INSTANCE, LARGEST_AS_M } from "../quantities/shared";
import { optimumWithoutLemma21 } from "../quantities/without-lemma-2-1";
import { anyPartition } from "../sample-partitions";

const { raw } = String;

/** §2, before §2.1. */
export const BASIC_FACTS: readonly ClaimDefinition[] = [
  {
    name: "Lemma 2.1",
    title: "Every integer needs a part",
    statement: words(
      "A common partition has at least as many parts as the largest multiset has integers: ",
      ["|MCIP| ≥ max |Sᵢ|", raw`|\mathrm{MCIP}| \ge \max_i |S_i|`],
      ".",
    ),
    hypotheses: [],
    restsOn: [],
    ignoresOrder: true,
    checks: [{ formula: "MCIP >= largest" }],
    quantities: { MCIP: { ...ANY_INSTANCE.MCIP, measure: optimumWithoutLemma21 } },
  },
  {
    name: "Lemma 2.2",
    title: "One part fewer than there are integers",
    statement: words(
      "Greedy makes at most ",
      ["|S| + |T| − 1", "|S| + |T| - 1"],
      " parts. Hence ",
      ["|MCIP(S, T)| ≤ |S| + |T| − 1", raw`|\mathrm{MCIP}(S,T)| \le |S| + |T| - 1`],
      ".",
    ),
    inPaper: words(
      "Two related multisets always have a common partition this small: ",
      ["|MCIP(S, T)| ≤ |S| + |T| − 1", raw`|\mathrm{MCIP}(S,T)| \le |S| + |T| - 1`],
      ".",
    ),
    hypotheses: [TWO_MULTISETS],
    restsOn: [],
    checks: forEach(["MCIP", "greedy", "worstGreedy"], "<= m + n - 1"),
    steps: [
      { formula: "idleCuts = 0", because: "each cut uses up the smaller of its two integers" },
      { formula: "lastCut = 2", because: "the sums stay equal, so the two sides run out together" },
      { formula: "MCIP <= greedy", because: "greedy gives a common partition" },
    ],
    quantities: FIGURE_1_PROOFS,
  },
  {
    name: "Lemma 2.3",
    title: "Greedy is within a factor of 2",
    statement: words(
      "Whichever integers it picks, the greedy algorithm of Figure 1 cuts at most ",
      ["2·|MCIP(S, T)|", raw`2\,|\mathrm{MCIP}(S,T)|`],
      " parts.",
    ),
    hypotheses: [TWO_MULTISETS],
    restsOn: ["2.1", "2.2"],
    checks: forEach(["greedy", "worstGreedy"], "<= 2 * MCIP"),
    steps: chain(
      "greedy",
      ["<=", "m + n - 1", "Lemma 2.2"],
      ["<", "2 * M", "arithmetic"],
      ["<=", "2 * MCIP", "Lemma 2.1"],
    ),
    quantities: { ...FIGURE_1_PROOFS, M: LARGEST_AS_M },
  },
  {
    name: "Lemma 2.4",
    title: "Components are related, and need many parts",
    statement: words(
      "In any common partition, each connected component ",
      ["⟨S′, T′⟩", raw`\langle S', T' \rangle`],
      " has equal sums, and its own parts are a common partition of it with ",
      ["|CIP(S′, T′)| ≥ |S′| + |T′| − 1", raw`|\mathrm{CIP}(S',T')| \ge |S'| + |T'| - 1`],
      ".",
    ),
    hypotheses: [TWO_MULTISETS],
    restsOn: [],
    checks: [
      { formula: "CIP1 >= size1 - 1" },
      { formula: "related = components" },
      { formula: "partitioned = components" },
    ],
    alsoShown: ["CIP"],
    cases: anyPartition,
  },
];
