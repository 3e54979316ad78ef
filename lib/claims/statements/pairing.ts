import { type ClaimDefinition, chain, words } from "../claim";
import { PAIRING_PROOF } from "../quantities/pairing";

const { raw } = String;

const RATIO = "(5 * k / 8 + 3 / 8 * odd)";

/** The guarantee of `pairAndMerge`. It is checked only when asked for. */
export const PAIRING: ClaimDefinition = {
  id: "pairing",
  name: "Pairing",
  title: "Pairing and merging is within a factor of about 5k/8",
  statement: words(
    "Running the 5/4 algorithm on the multisets in pairs, and merging the results greedily, makes at most ",
    ["5k/8 · |MCIP|", raw`\frac{5k}{8}\,|\mathrm{MCIP}|`],
    " parts for even k, and ",
    ["(5k/8 + 3/8) · |MCIP|", raw`\left(\frac{5k}{8} + \frac38\right)|\mathrm{MCIP}|`],
    " for odd k.",
  ),
  hypotheses: [],
  restsOn: ["2.1", "4.4", "5.1"],
  notes: ["This is not in the paper."],
  checks: [{ formula: `pairAndMerge <= ${RATIO} * MCIP` }],
  steps: [
    {
      formula: "worstPair <= 5 / 4 * MCIP",
      because: "Theorem 4.4, and no pair needs more parts than all k multisets do",
    },
    { formula: "oddOneOut <= MCIP", because: "Lemma 2.1" },
    ...chain(
      "pairAndMerge",
      ["<=", "merged", "Lemma 5.1"],
      ["<=", `${RATIO} * MCIP`, "adding up the bounds above"],
    ),
  ],
  quantities: PAIRING_PROOF,
};
