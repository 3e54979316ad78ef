import type { CommonPartition } from "./common-partition";
import { components } from "./components";
import { cutInOrder } from "./cut-in-order";
import { type Selection, selectedValues } from "./selection";
import { InputError, requireLists } from "./errors";
import { type Instance, multisetName } from "./instance";
import { sum } from "./integers";

/** A related multiset partition (RMP): whole integers, dealt into groups that each have equal sums. */
export interface RelatedPartition {
  readonly multisets: Instance;
  readonly groups: readonly Selection[];
}

/** The first reason why these groups are not a related multiset partition, or undefined. */
export function relatedPartitionFault(related: RelatedPartition): string | undefined {
  const { multisets, groups } = requireLists(
    related,
    ["groups", "multisets"],
    "a related partition, as from cipToRmp or referenceMrmp",
  );
  const k = multisets.length;
  const unused = multisets.map((multiset) => new Set(multiset.keys()));
  for (const [index, group] of groups.entries()) {
    if (group.length !== k || group.some((positions) => positions.length === 0)) {
      return `Group ${index + 1} needs at least one integer from each of the ${k} multisets.`;
    }
    for (const [side, positions] of group.entries()) {
      const bad = positions.find((position) => !unused[side].delete(position));
      if (bad !== undefined) {
        return `Group ${index + 1} takes position ${bad} of ${multisetName(side, k)}, which is taken or does not exist.`;
      }
    }
    const sums = selectedValues(multisets, group).map(sum);
    if (sums.some((total) => total !== sums[0])) {
      return `Group ${index + 1} has unequal sums: ${sums.join(" and ")}.`;
    }
  }
  const side = unused.findIndex((positions) => positions.size > 0);
  return side < 0
    ? undefined
    : `Position ${[...unused[side]][0]} of ${multisetName(side, k)} is in no group.`;
}

/** Lemma 2.5: the components of a common partition are a related multiset partition. */
export function cipToRmp(partition: CommonPartition): RelatedPartition {
  const groups = components(partition).map(({ positions }) => positions);
  return { multisets: partition.multisets, groups };
}

/** The other direction of Lemma 2.6: cutting each group greedily saves at least one part per group. */
export function rmpToCip(related: RelatedPartition): CommonPartition {
  const fault = relatedPartitionFault(related);
  if (fault) throw new InputError(fault);
  const { multisets, groups } = related;
  return { multisets, parts: groups.flatMap((group) => cutInOrder(multisets, group)) };
}
