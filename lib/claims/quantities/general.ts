import { removeCommonIntegers } from "../../approx/algorithms";
import type { CommonPartition } from "../../core/common-partition";
import { selectedValues } from "../../core/selection";
import { type Evidence, memoize } from "../evidence";
import { requireSound } from "../soundness";
import { partitionWitness } from "../witnesses";
import { type Measure, exactly } from "./quantity";

export const commonIntegers = memoize(({ multisets }) => {
  const found = removeCommonIntegers(multisets);
  const unequal = found.common.some(({ value, from }) =>
    from.some((at, side) => multisets[side][at] !== value),
  );
  requireSound(unequal && "They are not equal.", "removeCommonIntegers set aside the wrong integers.");
  return found;
});

/** What is left after removing the common integers, or undefined when nothing is. */
export const remainder = memoize((evidence): Evidence | undefined => {
  const { multisets, common, rest } = commonIntegers(evidence);
  if (common.length === 0) return evidence;
  return rest[0].length === 0 ? undefined : evidence.about(selectedValues(multisets, rest));
});

export function largestSize({ multisets }: Evidence): number {
  return multisets.reduce((most, { length }) => Math.max(most, length), 0);
}

/** A number of parts, with a partition that has the most that it allows. */
export interface PartitionMeasure extends Measure {
  readonly partition: CommonPartition;
}

export function sizeOf(partition: CommonPartition, method: string): PartitionMeasure {
  return { ...exactly(partition.parts.length, method, () => partitionWitness(partition)), partition };
}
