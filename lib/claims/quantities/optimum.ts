import { kImproved, pairAndMerge } from "../../approx/algorithms";
import type { BudgetOptions } from "../../core/budget";
import type { CommonPartition } from "../../core/common-partition";
import { referenceMcip } from "../../exact/reference/mcip";
import { solve } from "../../exact/solve";
import { type Evidence, memoize } from "../evidence";
import { type Limit, errorOf, withinLimits } from "../limit";
import { requireSound, soundPartition } from "../soundness";
import { type PartitionMeasure, sizeOf } from "./general";

/** What a second opinion is worth. It needs only a good partition, and no proof. */
const SECOND_OPINION = { mostIntegers: 1000, seconds: 1 };

/** The reference solvers rely on less than the fast one, so they go first where they are quick. */
function suitsReferenceSolver({ multisets, size, schedule }: Evidence): boolean {
  if (multisets.length === 2) return size <= (schedule.crossChecks ? 18 : 12);
  if (schedule.round === "patient") return false;
  // With more multisets, large values leave few short partitions, and every size has to be searched to its end.
  return size <= 9 || (size <= 15 && multisets.flat().every((value) => value <= 100n));
}

/** The optimum by the reference solver alone: the only exact evidence that Lemmas 2.6 to 2.9 accept. */
export const referenceOptimum = memoize((evidence): PartitionMeasure => {
  const { multisets } = evidence;
  const partition = soundPartition(
    multisets,
    referenceMcip(multisets, evidence.allowance()),
    "referenceMcip",
  );
  return sizeOf(partition, "making cuts in every order that matters, and counting them (referenceMcip)");
});

/** A lower bound is a solver's word, but any smaller partition refutes it. */
export function challenge({ least, method }: PartitionMeasure, rival: CommonPartition): void {
  const fault = rival.parts.length < least && `A common partition has ${rival.parts.length}.`;
  requireSound(fault, `At least ${least} parts were said to be needed, by ${method}.`);
}

/** The optimum by the reference solver for a small instance, and otherwise the fast solver's bounds. */
export const optimum = memoize((evidence, earlier?: PartitionMeasure): PartitionMeasure => {
  const { multisets, size, schedule, given } = evidence;
  const reference = suitsReferenceSolver(evidence)
    ? withinLimits(() => referenceOptimum(evidence))
    : undefined;
  const exhaustive = reference !== undefined && !(reference instanceof Error);
  const found = exhaustive ? reference : bySolve(evidence, earlier);
  if (given.partition) challenge(found, given.partition);
  if (schedule.crossChecks && size <= SECOND_OPINION.mostIntegers) {
    const rival = exhaustive ? solve(multisets, briefly(evidence)) : approximation(evidence);
    challenge(found, soundPartition(multisets, rival, "the second opinion"));
  }
  return found;
});

function briefly(evidence: Evidence): BudgetOptions {
  const allowance = evidence.allowance();
  return { ...allowance, timeLimit: Math.min(allowance.timeLimit!, SECOND_OPINION.seconds) };
}

function approximation(evidence: Evidence): CommonPartition {
  const { multisets } = evidence;
  const run = withinLimits(() => pairAndMerge(multisets, briefly(evidence)));
  return run instanceof Error ? kImproved(multisets) : run;
}

/** An earlier round, or the user's own partition, may know more than a search that was cut short. */
function bySolve(evidence: Evidence, earlier: PartitionMeasure | undefined): PartitionMeasure {
  const { multisets, given } = evidence;
  const solution = solve(multisets, evidence.allowance());
  const partition = [earlier?.partition, given.partition].reduce<CommonPartition>(
    (best, other) => (other && other.parts.length < best.parts.length ? other : best),
    soundPartition(multisets, solution, "solve"),
  );
  const [least, most] = [Math.max(solution.lowerBound, earlier?.least ?? 0), partition.parts.length];
  const found = {
    ...sizeOf(partition, `${least < most ? "bounds from" : "a proof by"} the fast solver (solve)`),
    least,
  };
  challenge(found, partition);
  if (least === most) return found;
  const { stopped } = solution;
  const kind: Limit["kind"] = stopped === "memory" || stopped === "out-of-reach" ? stopped : "time";
  const excuse = {
    time: "",
    memory: "The solver ran out of memory. ",
    "out-of-reach": "The solver can go no further. ",
  };
  return {
    ...found,
    limit: { kind, detail: `${excuse[kind]}The optimum lies between ${least} and ${most}.` },
  };
}

/** A partition that is proven minimum, for the proofs that take one apart. */
export function minimumPartition(evidence: Evidence): CommonPartition {
  const { partition, limit } = optimum(evidence);
  if (limit) throw errorOf(limit);
  return partition;
}
