import { type CommonPartition, type SizedPartition, sizedPartition } from "./common-partition";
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

/**
 * Checks that groups use every integer once, and that each group has equal sums.
 * @param related An object with `multisets` and `groups`, such as the result of `cipToRmp` or `referenceMrmp`.
 * @returns The first reason why they are not a related multiset partition, or undefined if they are one.
 * @example
 * relatedPartitionFault(cipToRmp(solve([3, 3, 4], [2, 2, 6]))); // → undefined
 */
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

/**
 * From cuts to groups, as in Lemma 2.5: each component of a common partition is a group.
 * @param partition A common partition, such as the result of `solve` or `greedy`.
 * @returns The related multiset partition, whose `groups` hold positions in each multiset.
 * @example
 * cipToRmp(solve([3, 3, 4], [2, 2, 6])).groups.length; // → 2
 */
export function cipToRmp(partition: CommonPartition): RelatedPartition {
  const groups = components(partition).map(({ positions }) => positions);
  return { multisets: partition.multisets, groups };
}

/**
 * From groups to cuts, as in Lemma 2.6: cuts each group greedily.
 * @param related An object with `multisets` and `groups`, such as the result of `cipToRmp` or `referenceMrmp`.
 * @returns A common partition. For two multisets it has at most |S| + |T| − (number of groups) parts.
 * @example
 * rmpToCip(referenceMrmp([3, 3, 4], [2, 2, 6])).size; // → 4
 */
export function rmpToCip(related: RelatedPartition): SizedPartition {
  const fault = relatedPartitionFault(related);
  if (fault) throw new InputError(fault);
  const { multisets, groups } = related;
  return sizedPartition(
    multisets,
    groups.flatMap((group) => cutInOrder(multisets, group)),
  );
}
