import { type CommonPartition, partitionFault } from "../../core/common-partition";
import type { Selection } from "../../core/selection";
import { range } from "../../core/integers";
import { referenceMcip } from "../../exact/reference/mcip";
import { referenceMrmp } from "../../exact/reference/mrmp";
import { OutOfTime } from "../../core/budget";
import { requireReach } from "../../exact/reference/reach";
import { surplusSigns } from "../../exact/reference/surpluses";
import { solve } from "../../exact/solve";
import { type Evidence, fact, withinLimits } from "../evidence";
import { groupsWitness, partitionWitness } from "../witnesses";
import { type Measure, exactly } from "./quantity";

/** The reference solvers rely on less than the fast one, so they go first where they are quick. */
function suitsReferenceSolver({ multisets, size }: Evidence): boolean {
  if (multisets.length === 2) return size <= 13;
  // With more multisets, large values leave few short partitions, and every size has to be searched to its end.
  return size <= 9 || (size <= 15 && multisets.flat().every((value) => value <= 100n));
}

/** The best partition known, with what is known of the optimum. */
export interface Optimum extends Measure {
  readonly partition: CommonPartition;
}

/** No partition counts as evidence until the verifier has passed it. A failure here is a bug in a solver. */
export function verified<Partition extends CommonPartition>(partition: Partition): Partition {
  const fault = partitionFault(partition);
  if (fault) throw new Error(`A solver returned an invalid partition. ${fault}`);
  return partition;
}

export function sizeOf(partition: CommonPartition, method: string): Optimum {
  return { ...exactly(partition.parts.length, method, () => partitionWitness(partition)), partition };
}

/** The optimum by the reference solver alone: the only evidence that Lemmas 2.6 to 2.9 accept. */
export const referenceOptimum = fact((evidence): Optimum => {
  requireReach(evidence.multisets);
  const allowance = evidence.allowance(evidence.multisets.length === 2 ? 1 : 0.3);
  return sizeOf(
    verified(referenceMcip(evidence.multisets, allowance)),
    "exhaustive search over cuts (referenceMcip)",
  );
});

/** The optimum by the reference solver for a small instance, and otherwise the fast solver's bounds. */
export const optimum = fact((evidence): Optimum => {
  if (suitsReferenceSolver(evidence)) {
    const reference = withinLimits(() => referenceOptimum(evidence));
    if (!(reference instanceof Error)) return reference;
  }
  const solution = verified(solve(evidence.multisets, evidence.allowance(0.5)));
  const found = sizeOf(solution, `${solution.optimal ? "proven" : "bounded"} by the fast solver (solve)`);
  if (solution.optimal) return found;
  const text = `Within the time limit of ${evidence.budget.timeLimit} s, the optimum is known only to lie between ${solution.lowerBound} and ${solution.size}.`;
  return {
    ...found,
    least: solution.lowerBound,
    limit: { stopped: evidence.budget.stopReason() ?? "time", text },
  };
});

/** A partition that is proven minimum, for the proofs that take one apart. */
export function minimumPartition(evidence: Evidence): CommonPartition {
  const { partition, limit } = optimum(evidence);
  if (limit) throw new OutOfTime(limit.text);
  return partition;
}

export const referenceGroups = fact((evidence): Measure => {
  requireReach(evidence.multisets);
  const { multisets, groups } = referenceMrmp(evidence.multisets, evidence.allowance(1));
  return exactly(groups.length, "exhaustive search over groupings (referenceMrmp)", () =>
    groupsWitness(multisets, groups),
  );
});

/** A smallest pair of related submultisets, found by adding up every subset. */
export const smallestRelatedPair = fact(({ multisets }): Selection => {
  requireReach(multisets);
  const [S, T] = multisets;
  let smallest = range(S.length + T.length);
  const bits = smallest;
  surplusSigns(S, T).forEach((sign, subset) => {
    if (sign !== 0 || subset === 0) return;
    const members = bits.filter((bit) => subset & (1 << bit));
    if (members.length < smallest.length) smallest = members;
  });
  return [
    smallest.filter((bit) => bit < S.length),
    smallest.map((bit) => bit - S.length).filter((at) => at >= 0),
  ];
});
