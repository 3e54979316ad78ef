import { maximumMatching } from "../../reductions/maximum-matching";
import type { TripleReduction } from "../../reductions/reduce-triples";
import { SIDE_NAMES, type Triple } from "../../reductions/triples";
import { type Evidence, fact, limitOf, withinLimits } from "../evidence";
import { triplesWitness } from "../witnesses";
import { optimum, referenceGroups } from "./optimum";
import { type Measure, type Quantities, counted, exactly, quantity } from "./quantity";

/** Only for claims whose hypothesis is that there are triples. */
export function reductionOf({ given }: Evidence): TripleReduction {
  return given.reduction!;
}

function smallestSide(evidence: Evidence): number {
  const { elements } = reductionOf(evidence);
  return Math.min(...SIDE_NAMES.map((_, side) => elements.filter((each) => each.side === side).length));
}

/** The largest matching known. It comes from the triples alone, never from a partition. */
export const bestMatching = fact((evidence): Measure & { readonly matching: Triple[] } => {
  const { triples, members } = reductionOf(evidence);
  const best = withinLimits(() => maximumMatching(triples, evidence.allowance(0.2)));
  if (!(best instanceof Error)) {
    return {
      ...exactly(best.length, "branch and bound on the triples (maximumMatching)", () =>
        triplesWitness(best),
      ),
      matching: best,
    };
  }
  const taken = new Set<number>();
  const matching = triples.filter((_, index) => {
    const free = members[index].every((element) => !taken.has(element));
    if (free) for (const element of members[index]) taken.add(element);
    return free;
  });
  const method = "at least a greedy matching, and at most the smallest side";
  const found = exactly(matching.length, method, () => triplesWitness(matching));
  return { ...found, most: smallestSide(evidence), limit: limitOf(best, evidence), matching };
});

/** Lemma 3.3 may lean on Lemma 2.6, so long as the matching plays no part. */
function groupsWithoutMatching(evidence: Evidence): Measure {
  const reference = withinLimits(() => referenceGroups(evidence));
  if (!(reference instanceof Error)) return reference;
  const { least, most, method, limit } = optimum(evidence);
  return {
    least: evidence.size - most,
    most: evidence.size - least,
    method: `|S| + |T| − |MCIP| (Lemma 2.6), with |MCIP| ${method} from the integers alone`,
    limit,
  };
}

/** The numbers of §3. */
export const TRIPLES: Quantities = {
  matching: quantity("|MAX3DM|", "|\\mathrm{MAX\\,3DM}|", "the most triples in a matching", bestMatching),
  MRMP: quantity(
    "|MRMP|",
    "|\\mathrm{MRMP}|",
    "the most groups in a related partition",
    groupsWithoutMatching,
  ),
  D: counted("|D|", "|D|", "the number of triples", (e) => reductionOf(e).triples.length),
  elements: counted(
    "(|X| + |Y| + |Z|)",
    "(|X|+|Y|+|Z|)",
    "the number of elements",
    (e) => reductionOf(e).elements.length,
  ),
  side: counted("n", "n", "the size of the smallest of X, Y and Z", smallestSide),
  hasE: counted("[e > 0]", "[e \\gt 0]", "1 if e > 0, and 0 if e = 0", (e) => Number(reductionOf(e).e > 0n)),
  equalInT: counted(
    "repeats",
    "\\text{repeats}",
    "how many integers of T equal an earlier one",
    ({ multisets: [, T] }) => T.length - new Set(T).size,
  ),
};
