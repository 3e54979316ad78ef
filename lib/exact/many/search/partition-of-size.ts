import { partitionWithValues } from "../../../core/assign-parts";
import type { Part } from "../../../core/common-partition";
import { type Instance, integerCount } from "../../../core/instance";
import type { Effort } from "../../effort";
import type { Pair } from "../../solution";
import { LayoutCompleter } from "./complete-layout";
import { someLayout } from "./layouts";
import { MASK_BITS } from "./masks";
import { RelatedGroups } from "./related-groups";

/** Every subset of the two chosen multisets is listed, which at this size takes some 20 MB. */
export const MOST_INTEGERS_PER_MULTISET = 17;

/**
 * A common partition with exactly `size` parts, or undefined as a proof that there is none. It goes through
 * every way for so many parts to link the two multisets named by `sides`, and tries each on the others.
 * Throws `OutOfReach` rather than answer without a proof.
 */
export function partitionOfSize(
  instance: Instance,
  sides: readonly [number, number],
  size: number,
  effort: Effort,
): readonly Part[] | undefined {
  const pair: Pair = [instance[sides[0]], instance[sides[1]]];
  const n = integerCount(pair);
  if (Math.max(size, n) > MASK_BITS || pair.some(({ length }) => length > MOST_INTEGERS_PER_MULTISET)) {
    effort.giveUp();
  }
  if (instance.some(({ length }) => length > size)) return undefined;

  let found: readonly Part[] | undefined;
  const others = instance.filter((_, side) => !sides.includes(side));
  const completer = new LayoutCompleter(others, size, effort, (values) => {
    const { budget } = effort;
    const timeLimit = budget.secondsLeft();
    found = partitionWithValues(instance, values, { timeLimit, onProgress: () => budget.expired() })?.parts;
    return found !== undefined;
  });

  // With c components, n − c parts make a forest, and each further part closes a cycle (Lemma 2.4).
  const related = new RelatedGroups(pair, effort);
  for (let components = Math.max(1, n - size); components <= n / 2; components++) {
    for (const groups of related.deals(components)) {
      // Small groups have few layouts, and the parts that they force prune the layouts of the large ones.
      groups.sort((a, b) => integerCount(a) - integerCount(b));
      if (someLayout(groups, size - (n - components), completer, effort)) return found;
    }
  }
  return undefined;
}
