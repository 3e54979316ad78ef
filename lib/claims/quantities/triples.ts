import { cipToRmp } from "../../core/related-partition";
import { maximumMatching } from "../../reductions/maximum-matching";
import { type TripleReduction, matchingToCip } from "../../reductions/reduce-triples";
import { SIDE_NAMES, type Triple } from "../../reductions/triples";
import { type Evidence, memoize } from "../evidence";
import { limitOf, withinLimits } from "../limit";
import { requireMapF, requireMatching, requireSound, soundGroups, soundPartition } from "../soundness";
import { triplesWitness } from "../witnesses";
import { groupCount, referenceGroups } from "./groups";
import { optimum } from "./optimum";
import {
  type Measure,
  type Quantities,
  bounded,
  counted,
  exactly,
  printedAs,
  quantity,
  tally,
  total,
} from "./quantity";

/** Only for claims whose hypothesis is that there are triples. */
export const reductionOf = memoize(({ given }): TripleReduction => {
  requireMapF(given.reduction!);
  return given.reduction!;
});

/** For each of X, Y and Z, how many triples each element is in. It reads the triples, and nothing that f made. */
const occurrences = memoize((evidence): number[][] =>
  SIDE_NAMES.map((_, side) => {
    const counts = new Map<string, number>();
    for (const triple of reductionOf(evidence).triples)
      counts.set(triple[side], (counts.get(triple[side]) ?? 0) + 1);
    return [...counts.values()];
  }),
);

function smallestSide(evidence: Evidence): number {
  return Math.min(...occurrences(evidence).map(({ length }) => length));
}

/** Chooses a triple, throws out those that clash with it, and repeats. */
const greedyMatching = memoize((evidence): Triple[] => {
  const taken = new Set<string>();
  return reductionOf(evidence).triples.filter((triple) => {
    const elements = triple.map((name, side) => side + name);
    const free = elements.every((element) => !taken.has(element));
    if (free) for (const element of elements) taken.add(element);
    return free;
  });
});

function matchingSize(matching: Triple[], method: string): Measure & { readonly matching: Triple[] } {
  return { ...exactly(matching.length, method, () => triplesWitness(matching)), matching };
}

/** The largest matching known. It comes from the triples alone, never from a partition. */
export const bestMatching = memoize((evidence) => {
  const { triples } = reductionOf(evidence);
  const greedy = greedyMatching(evidence);
  const best = withinLimits(() => maximumMatching(triples, evidence.allowance()));
  if (best instanceof Error) {
    const found = matchingSize(greedy, "at least a greedy matching, and at most the smallest side");
    return { ...found, ...bounded({ ...found, most: smallestSide(evidence), limit: limitOf(best) }) };
  }
  requireMatching(triples, best, "maximumMatching");
  requireSound(
    greedy.length > best.length && `Greedy finds ${greedy.length}.`,
    `maximumMatching found ${best.length} triples.`,
  );
  return matchingSize(best, "branch and bound on the triples (maximumMatching)");
});

/** The easy direction of Lemma 3.3, run on the largest matching known. */
export const cutByMatching = memoize((evidence) => {
  const { multisets } = evidence;
  const { matching } = bestMatching(evidence);
  const partition = soundPartition(
    multisets,
    matchingToCip(reductionOf(evidence), matching),
    "matchingToCip",
  );
  return { matching, partition, related: soundGroups(multisets, cipToRmp(partition), "cipToRmp") };
});

/** Lemma 3.3 may lean on Lemma 2.6, so long as the matching plays no part. */
function groupsWithoutMatching(evidence: Evidence): Measure {
  const reference = withinLimits(() => referenceGroups(evidence));
  if (!(reference instanceof Error)) return reference;
  const { least, most, method, limit } = optimum(evidence);
  return {
    least: evidence.size - most,
    most: evidence.size - least,
    method: `|S| + |T| − |MCIP| (Lemma 2.6), with |MCIP| from the integers alone: ${method}`,
    limit,
  };
}

/** The numbers of §3. */
export const TRIPLES: Quantities = {
  matching: printedAs(
    "|MAX3DM|",
    "|\\mathrm{MAX\\,3DM}|",
    quantity("m*", "m^*", "the most triples in a matching", bestMatching),
  ),
  greedyMatching: quantity("m₀", "m_0", "the triples in a greedy matching", (e) =>
    matchingSize(greedyMatching(e), "taking each triple that clashes with none so far"),
  ),
  matched: quantity("m", "m", "the triples in the largest matching found", (e) =>
    matchingSize(cutByMatching(e).matching, "the search for m*"),
  ),
  fromMatching: quantity("g", "g", "the groups made from that matching", (e) =>
    groupCount(cutByMatching(e).related, "the components of matchingToCip"),
  ),
  base: tally("base", "the base of the powers", (e) => reductionOf(e).base),
  mostUses: tally("most uses", "the most triples that one element is in", (e) =>
    occurrences(e)
      .flat()
      .reduce((a, b) => Math.max(a, b)),
  ),
  MRMP: quantity(
    "|MRMP|",
    "|\\mathrm{MRMP}|",
    "the most groups in a related partition",
    groupsWithoutMatching,
  ),
  D: counted("|D|", "|D|", "the number of triples", (e) => reductionOf(e).triples.length),
  elements: counted("(|X| + |Y| + |Z|)", "(|X|+|Y|+|Z|)", "the number of elements", (e) =>
    total(occurrences(e).map(({ length }) => length)),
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
