import { type ClaimDefinition, chain, forEach, only, words } from "../claim";
import { NO_COMMON_INTEGER } from "../hypotheses";
import { FIGURE_3_PROOFS, FIGURE_4_PROOFS } from "../quantities/algorithms";
import { MANY_PROOFS } from "../quantities/many";
import { LARGEST_AS_M } from "../quantities/shared";

const { raw } = String;

const RATIO = "(3 * k * (k - 1)) / (3 * k - 2)";
const SHARE = "(3 * k - 2) / (3 * k * (k - 1))";
const LOWER_BOUND = `q + ${SHARE} * (total - k * q)`;
const UPPER_BOUND = "common + (total - k * common)";

/** §5. */
export const MANY_MULTISETS: readonly ClaimDefinition[] = [
  {
    name: "Lemma 5.1",
    title: "Each further multiset saves a part",
    statement: words(
      "Figure 3 makes at most ",
      ["N − k + 1", "N - k + 1"],
      " parts. Hence ",
      ["|MCIP| ≤ N − k + 1", raw`|\mathrm{MCIP}| \le N - k + 1`],
      ".",
    ),
    inPaper: words(
      "Any k related multisets have a common partition this small: ",
      ["|MCIP| ≤ Σ|Sᵢ| − k + 1", raw`|\mathrm{MCIP}| \le \sum_i |S_i| - k + 1`],
      ".",
    ),
    hypotheses: [],
    restsOn: ["2.2"],
    checks: forEach(["MCIP", "greedy", "worstGreedy"], "<= N - k + 1"),
    steps: [
      { formula: "costlyRounds = 0", because: "Lemma 2.2: each multiset adds at most its size less one" },
      { formula: "MCIP <= greedy", because: "Figure 3 gives a common partition" },
    ],
    quantities: FIGURE_3_PROOFS,
  },
  {
    name: "Theorem 5.2",
    title: "Figure 3 is within a factor of k",
    statement: words(
      "The algorithm of Figure 3 cuts at most ",
      ["k·|MCIP|", raw`k\,|\mathrm{MCIP}|`],
      " parts.",
    ),
    hypotheses: [],
    restsOn: ["2.1", "5.1"],
    checks: forEach(["greedy", "worstGreedy"], "<= k * MCIP"),
    steps: chain(
      "greedy",
      ["<=", "N - k + 1", "Lemma 5.1"],
      ["<=", "k * M", "no multiset is larger than the largest"],
      ["<=", "k * MCIP", "Lemma 2.1"],
    ),
    quantities: { ...FIGURE_3_PROOFS, M: LARGEST_AS_M },
  },
  {
    name: "Lemma 5.3",
    title: "No common integer, so many parts",
    statement: words(
      "If no integer is in all k multisets, then ",
      ["|MCIP| ≥ (3k − 2)/(3k(k − 1)) · N", raw`|\mathrm{MCIP}| \ge \frac{3k-2}{3k(k-1)}\,N`],
      ".",
    ),
    inPaper: words(
      "If no integer is in all k multisets, then ",
      ["|MCIP| ≥ (3k − 2)/(3k(k − 1)) · Σ|Sᵢ|", raw`|\mathrm{MCIP}| \ge \frac{3k-2}{3k(k-1)} \sum_i |S_i|`],
      ".",
    ),
    hypotheses: [NO_COMMON_INTEGER],
    restsOn: ["2.4"],
    ignoresOrder: true,
    checks: [{ formula: `MCIP >= ${SHARE} * N` }],
    steps: [
      ...only("corrected", [
        {
          formula: "3 * p >= 2 * L + 2 * Si - ti",
          because: "a component that is no twin has 2/3 as many parts as integers, or more",
        },
        { formula: "twins <= (k - 2) * L", because: "no integer of L is a twin in every comparison" },
        ...chain(
          "3 * (k - 1) * p",
          [">=", "2 * (k - 1) * L + 2 * (N - L) - (k - 2) * L", "adding up the k − 1 comparisons"],
          ["=", "2 * N + (k - 2) * L", "arithmetic"],
          [">=", "(3 * k - 2) / k * N", "|L| ≥ N/k"],
        ),
      ]),
      ...only("printed", [
        {
          formula: "2 * Sj - Sj1 >= (2 * others - others1) / (k - 1)",
          because: "Sⱼ is chosen to be at least the average",
        },
        { formula: "others1 <= (k - 2) * Sk", because: "no integer of Sₖ has an equal in all the others" },
        {
          formula: "stillShared = 0",
          because: "Lemma 2.8 is cited with c = 3, and its statement needs this",
        },
        ...chain(
          "MCIP",
          [
            ">=",
            "2 / 3 * (Sk + Sj - 2 * Sj1) + Sj1",
            "the argument of Lemma 2.8: the other components of Sⱼ and Sₖ have three integers or more",
          ],
          [">=", "1 / 3 * (2 * Sk + (2 * others - others1) / (k - 1))", "the first step"],
          [">=", "1 / 3 * (2 * Sk + (2 * others - (k - 2) * Sk) / (k - 1))", "the second step"],
          ["=", "1 / 3 * ((k - 2) / (k - 1) * Sk + 2 / (k - 1) * total)", "arithmetic"],
          [
            ">=",
            "1 / 3 * ((k - 2) / (k - 1) * (total / k) + 2 / (k - 1) * total)",
            "the largest multiset is at least the average",
          ],
          ["=", `${SHARE} * total`, "arithmetic"],
        ),
      ]),
    ],
    quantities: MANY_PROOFS,
  },
  {
    name: "Theorem 5.4",
    title: "Figure 4 is within a factor of 3k(k − 1)/(3k − 2)",
    statement: words(
      "The algorithm of Figure 4 cuts at most ",
      ["ρ·|MCIP|", raw`\rho\,|\mathrm{MCIP}|`],
      " parts, where ",
      ["ρ = 3k(k − 1)/(3k − 2)", raw`\rho = \frac{3k(k-1)}{3k-2}`],
      ".",
    ),
    inPaper: words(
      "The algorithm of Figure 4 cuts at most ",
      ["3k(k − 1)/(3k − 2) · |MCIP|", raw`\frac{3k(k-1)}{3k-2}\,|\mathrm{MCIP}|`],
      " parts.",
    ),
    hypotheses: [],
    restsOn: ["5.1", "5.3"],
    notes: [
      "The paper's proof cites Lemma 5.3 for a remainder that may still hold a common integer. The lemma's argument covers that; its statement does not.",
    ],
    checks: [
      ...only("corrected", forEach(["improved", "worstImproved"], "<= rho * MCIP")),
      ...only("printed", forEach(["improved", "worstImproved"], `<= ${RATIO} * MCIP`)),
    ],
    steps: [
      { formula: "q <= common", because: "the optimum cannot keep more common integers than there are" },
      ...only("corrected", [
        {
          formula: "MCIP >= q + (N - k * q) / rho",
          because: "the proof of Lemma 5.3, without those q parts",
        },
        ...chain(
          "improved",
          ["<=", "N - (k - 1) * common", "Lemma 5.1, without the a common integers"],
          ["<=", "N - (k - rho) * q", "ρ ≥ 1 and q ≤ a"],
          ["<=", "rho * MCIP", "the second step"],
        ),
      ]),
      ...only("printed", [
        {
          formula: "commonLeft = 0",
          because: "Lemma 5.3 is cited, and its statement needs this",
        },
        { formula: `MCIP >= ${LOWER_BOUND}`, because: "the argument of Lemma 5.3, without those q integers" },
        {
          formula: `improved <= ${UPPER_BOUND}`,
          because: "the proof of Lemma 5.1, without the q* common integers",
        },
        { formula: "(k - 1) * common >= k / (3 * k - 2) * q", because: "q ≤ q* and k ≥ 2" },
        ...chain(
          "improved / MCIP",
          ["<=", `(${UPPER_BOUND}) / (${LOWER_BOUND})`, "the two bounds above"],
          ["=", `${RATIO} * ((total - (k - 1) * common) / (total - k / (3 * k - 2) * q))`, "arithmetic"],
          ["<=", RATIO, "the last fraction is at most 1"],
        ),
      ]),
    ],
    quantities: { ...MANY_PROOFS, ...FIGURE_4_PROOFS },
  },
];
