import { range } from "../../core/integers";
import { type RelatedPartition, rmpToCip } from "../../core/related-partition";
import { referenceMcip } from "../../exact/reference/mcip";
import { requireReach } from "../../exact/reference/reach";
import { type Evidence, memoize } from "../evidence";
import { soundGroups, soundPartition } from "../soundness";
import { sizeOf } from "./general";
import { constructions, groupCount } from "./groups";
import { referenceOptimum } from "./optimum";
import { type Quantities, exactly, quantity, withTextWitness } from "./quantity";

const { raw } = String;

/** The exchange of Lemma 2.9: pours together the groups that hold the two copies of x, and takes those out. */
export function pairOff({ multisets, groups }: RelatedPartition, x: bigint): RelatedPartition {
  const pair = multisets.map((multiset) => [multiset.indexOf(x)]);
  const touched = groups.filter((group) =>
    group.some((positions, side) => positions.includes(pair[side][0])),
  );
  const poured = range(2).map((side) =>
    touched.flatMap((group) => group[side]).filter((position) => position !== pair[side][0]),
  );
  const others = groups.filter((group) => !touched.includes(group));
  return { multisets, groups: [pair, ...(poured[0].length > 0 ? [poured] : []), ...others] };
}

/** The numbers of Lemma 2.9 for one common integer x. */
export function commonIntegerQuantities(evidence: Evidence, x: bigint): Quantities {
  const { multisets } = evidence;
  const rest = evidence.about(multisets.map((multiset) => multiset.toSpliced(multiset.indexOf(x), 1)));
  const exchange = memoize(() => {
    if (multisets.length > 2) return undefined;
    const before = constructions(evidence).most;
    const related = soundGroups(multisets, pairOff(before.related, x), "the exchange");
    const partition = soundPartition(multisets, rmpToCip(related), "rmpToCip");
    return {
      before,
      after: groupCount(related, "pouring their groups together, and taking them out"),
      recut: sizeOf(partition, "greedy inside each group (rmpToCip)"),
    };
  });
  // For two multisets the statement already says that x can be a part.
  const withX = memoize(() => {
    if (multisets.length === 2) return undefined;
    const partition = referenceMcip(multisets, { ...evidence.allowance(), requiredPart: x });
    return sizeOf(soundPartition(multisets, partition, "referenceMcip"), "referenceMcip with requiredPart");
  });
  return {
    withoutX: quantity(
      "|MCIP without x|",
      raw`|\mathrm{MCIP}\text{ without }x|`,
      "the optimum once x is taken from each multiset",
      () => {
        requireReach(multisets);
        return rest.size === 0 ? exactly(0, "nothing is left") : withTextWitness(referenceOptimum(rest));
      },
    ),
    withX: quantity(
      "|MCIP with part x|",
      raw`|\mathrm{MCIP}\text{ with part }x|`,
      "the fewest parts when x must be one of them",
      withX,
    ),
    before: quantity("g", "g", "the most groups found", (e) => exchange(e)?.before),
    after: quantity(
      "gₓ",
      "g_x",
      "the groups once the two copies of x are paired off",
      (e) => exchange(e)?.after,
    ),
    keptWhole: quantity(
      "pₓ",
      "p_x",
      "the parts made from those groups, x among them",
      (e) => exchange(e)?.recut,
    ),
  };
}
