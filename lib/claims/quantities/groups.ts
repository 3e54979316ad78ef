// The numbers of §2.1. The fast solver relies on its lemmas, so here it may supply partitions, but never a bound.
import { approximateSetPacking } from "../../approx/algorithms";
import { integerCount } from "../../core/instance";
import { range, sum } from "../../core/integers";
import { type RelatedPartition, cipToRmp, rmpToCip } from "../../core/related-partition";
import { type Selection, selectedValues } from "../../core/selection";
import { referenceMrmp } from "../../exact/reference/mrmp";
import { requireReach } from "../../exact/reference/reach";
import { surplusSigns } from "../../exact/reference/surpluses";
import { type Evidence, memoize } from "../evidence";
import { limitOf, withinLimits } from "../limit";
import { requireSound, soundGroups, soundPartition } from "../soundness";
import { groupsWitness } from "../witnesses";
import { type PartitionMeasure, commonIntegers, largestSize, sizeOf } from "./general";
import { challenge, optimum, referenceOptimum } from "./optimum";
import { type Measure, type Quantities, bounded, exactly, printedAs, quantity } from "./quantity";

export interface GroupsMeasure extends Measure {
  readonly related: RelatedPartition;
}

export function groupCount(related: RelatedPartition, method: string): GroupsMeasure {
  const { multisets, groups } = related;
  return { ...exactly(groups.length, method, () => groupsWitness(multisets, groups)), related };
}

export const referenceGroups = memoize((evidence): GroupsMeasure => {
  const { multisets } = evidence;
  const related = soundGroups(multisets, referenceMrmp(multisets, evidence.allowance()), "referenceMrmp");
  return groupCount(related, "trying every grouping, and cutting nothing (referenceMrmp)");
});

/** |MCIP| by the reference solver. Past its reach, only what the definition gives. */
export const fewestParts = memoize((evidence): PartitionMeasure => {
  const exact = withinLimits(() => referenceOptimum(evidence));
  if (!(exact instanceof Error)) return exact;
  const { partition } = optimum(evidence);
  const found = sizeOf(
    partition,
    "at least a part for each integer of a multiset, and at most the best partition found",
  );
  return { ...bounded({ ...found, least: largestSize(evidence), limit: limitOf(exact) }), partition };
});

/** Where no formula sets the groups against it, they still get the chance to refute it. */
export function challengedFewestParts(evidence: Evidence): PartitionMeasure {
  const found = fewestParts(evidence);
  const { multisets, schedule } = evidence;
  if (multisets.length === 2 && schedule.crossChecks)
    challenge(found, constructions(evidence).recut.partition);
  return found;
}

/** Both directions of Lemma 2.6, run on the best witnesses. They are kept together, so that they always match. */
export const constructions = memoize((evidence) => {
  const { multisets } = evidence;
  const best = sizeOf(fewestParts(evidence).partition, "the best partition found");
  const induced = groupCount(
    soundGroups(multisets, cipToRmp(best.partition), "cipToRmp"),
    "its components (cipToRmp)",
  );
  const exact = multisets.length === 2 ? withinLimits(() => referenceGroups(evidence)) : induced;
  const most = exact instanceof Error ? induced : exact;
  const recut = soundPartition(multisets, rmpToCip(most.related), "rmpToCip");
  return { best, induced, most, recut: sizeOf(recut, "greedy inside each group (rmpToCip)") };
});

/** |MRMP| by the reference solver. Past its reach, only what the definition gives. */
export function mostGroups(evidence: Evidence): Measure {
  const exact = withinLimits(() => referenceGroups(evidence));
  if (!(exact instanceof Error)) return exact;
  return bounded({
    ...constructions(evidence).most,
    most: Math.min(...evidence.multisets.map(({ length }) => length)),
    method: "at least the most groups found, and at most one for each integer of a multiset",
    limit: limitOf(exact),
  });
}

function smallestOf(groups: readonly Selection[]): Selection {
  return groups.reduce((a, b) => (integerCount(b) < integerCount(a) ? b : a));
}

/** c, with the smallest group that is known. */
export const smallestGroup = memoize((evidence): Measure & { readonly group: Selection } => {
  const { multisets } = evidence;
  function measure(group: Selection, method: string): Measure & { group: Selection } {
    const [inS, inT] = selectedValues(multisets, group).map(sum);
    requireSound(inS !== inT && "Its sums differ.", `No group came from ${method}.`);
    return { ...exactly(integerCount(group), method, () => groupsWitness(multisets, [group])), group };
  }
  const exact = withinLimits(() => smallestOfAllSubsets(evidence));
  if (!(exact instanceof Error)) return measure(exact, "adding up every subset");
  const [common] = commonIntegers(evidence).common;
  if (common)
    return measure(
      common.from.map((position) => [position]),
      "a common integer",
    );
  // The search packs threes before fours, and stops only when no set fits.
  const { sets } = approximateSetPacking(multisets, evidence.allowance());
  if (sets.length > 0) return measure(smallestOf(sets), "searching for threes, and then for fours");
  const found = measure(
    smallestOf(constructions(evidence).induced.related.groups),
    "no three or four exists",
  );
  return { ...found, ...bounded({ ...found, least: 5, limit: limitOf(exact) }) };
});

function smallestOfAllSubsets({ multisets }: Evidence): Selection {
  requireReach(multisets);
  const [S, T] = multisets;
  const bits = range(S.length + T.length);
  let smallest = bits;
  surplusSigns(S, T).forEach((sign, subset) => {
    if (sign !== 0 || subset === 0) return;
    const members = bits.filter((bit) => subset & (1 << bit));
    if (members.length < smallest.length) smallest = members;
  });
  return [
    smallest.filter((bit) => bit < S.length),
    smallest.map((bit) => bit - S.length).filter((at) => at >= 0),
  ];
}

/** The numbers that only the proofs of §2.1 speak of. */
export const GROUP_PROOFS: Quantities = {
  CIP: printedAs(
    "|CIP|",
    "|\\mathrm{CIP}|",
    quantity("p", "p", "the parts of the best partition", (e) => constructions(e).best),
  ),
  RMP: printedAs(
    "|RMP|",
    "|\\mathrm{RMP}|",
    quantity("g", "g", "the groups made from it", (e) => constructions(e).induced),
  ),
  mostFound: quantity("g′", "g'", "the most groups found", (e) => constructions(e).most),
  recut: quantity("p′", "p'", "the parts made from those groups", (e) => constructions(e).recut),
  leanestGroup: quantity(
    "smallest component",
    "\\text{smallest component}",
    "its integers, in the best partition",
    (evidence) => {
      const group = smallestOf(constructions(evidence).induced.related.groups);
      return exactly(integerCount(group), "following shared parts", () =>
        groupsWitness(evidence.multisets, [group]),
      );
    },
  ),
};
