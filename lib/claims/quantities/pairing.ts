import { range } from "../../core/integers";
import { type Evidence, memoize } from "../evidence";
import { fiveFourthsRun } from "./algorithms";
import { type Quantities, counted, tally, total } from "./quantity";

const pairs = memoize((evidence): Evidence[] => {
  const { multisets } = evidence;
  if (multisets.length === 2) return [evidence];
  return range(Math.floor(multisets.length / 2)).map((index) =>
    evidence.about(multisets.slice(2 * index, 2 * index + 2)),
  );
});

function pairSizes(evidence: Evidence): number[] {
  return pairs(evidence).map((pair) => fiveFourthsRun(pair).most);
}

function oddOneOut({ multisets }: Evidence): number | undefined {
  return multisets.length % 2 === 1 ? multisets.at(-1)!.length : undefined;
}

/** The numbers of the proof that pairing and merging is within 5k/8. */
export const PAIRING_PROOF: Quantities = {
  odd: counted(
    "[k odd]",
    "[k\\text{ odd}]",
    "1 if k is odd, and 0 if it is even",
    ({ multisets }) => multisets.length % 2,
  ),
  worstPair: tally("worst pair", "the most parts that the 5/4 algorithm cuts from one pair", (e) =>
    pairSizes(e).reduce((a, b) => Math.max(a, b)),
  ),
  oddOneOut: counted("|Sₖ|", "|S_k|", "the size of the multiset that has no partner", oddOneOut),
  merged: tally("to merge", "the parts of all the pairs, and the integers of the odd one out", (e) =>
    total([...pairSizes(e), oddOneOut(e) ?? 0]),
  ),
};
