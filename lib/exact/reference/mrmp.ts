import { Budget, type BudgetOptions } from "../../core/budget";
import { type InstanceArguments, readPairArguments } from "../../core/instance";
import { range } from "../../core/integers";
import { BUDGET_OPTIONS } from "../../core/options";
import type { RelatedPartition } from "../../core/related-partition";
import { requireReach } from "./reach";
import { surplusSigns } from "./surpluses";

/**
 * A maximum related multiset partition of two multisets, for up to 18 integers of any size.
 * It relies on the definition alone: it tries every way to deal the integers into groups with equal sums,
 * and never cuts an integer. Throws `OutOfTime` after `timeLimit` (10 s).
 * @param input Two multisets with equal sums, as `S, T` or `[S, T]`. Then optionally `{ timeLimit }`.
 * @returns The `groups`, each as [positions in S, positions in T].
 * @example
 * referenceMrmp([3, 3, 4], [2, 2, 6]).groups.length; // → 2
 */
export function referenceMrmp(...input: InstanceArguments<BudgetOptions>): RelatedPartition {
  const { instance, options } = readPairArguments(input, "MRMP", BUDGET_OPTIONS);
  requireReach(instance);
  const budget = new Budget(options);
  const [S, T] = instance;
  const sign = surplusSigns(S, T);
  const everything = sign.length - 1;

  // For each subset with equal sums: the most groups that it can be dealt into, and the first of them.
  const mostGroups = new Uint8Array(sign.length);
  const firstGroup = new Int32Array(sign.length);
  for (let subset = 1; subset <= everything; subset++) {
    if (sign[subset] !== 0) continue;
    budget.check();
    for (let group = subset; group > 0; group = (group - 1) & subset) {
      if (sign[group] === 0 && 1 + mostGroups[subset ^ group] > mostGroups[subset]) {
        mostGroups[subset] = 1 + mostGroups[subset ^ group];
        firstGroup[subset] = group;
      }
    }
  }

  const groups: number[][][] = [];
  for (let left = everything; left > 0; left ^= firstGroup[left]) {
    const holds = (bit: number): boolean => (firstGroup[left] & (1 << bit)) !== 0;
    groups.push([range(S.length).filter(holds), range(T.length).filter((at) => holds(S.length + at))]);
  }
  return { multisets: instance, groups: groups.sort(([a], [b]) => a[0] - b[0]) };
}
