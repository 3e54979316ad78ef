import { assignParts, partitionFromOwners } from "../core/assign-parts";
import type { Budget } from "../core/budget";
import { type CommonPartition, type PartLike, toCommonPartition } from "../core/common-partition";
import { InputError, describeValue } from "../core/errors";
import { type Instance, type Multiset, type MultisetLike, multisetName, toMultiset } from "../core/instance";
import { sum } from "../core/integers";
import { isRecord } from "../core/options";
import { type ClaimDefinition, words } from "./claim";
import { withinLimits } from "./limit";
import type { ClaimResult, OwnPartitionReport } from "./result";

/** A user's CIP: its parts with their positions, or their bare values. */
export type OwnPartition = { readonly parts: readonly PartLike[] } | MultisetLike;

/** Checks it against the instance, and says why if it does not fit. */
export function toOwnPartition(multisets: Instance, given: OwnPartition, budget: Budget): CommonPartition {
  const list: unknown = isRecord(given) ? given.parts : given;
  if (!Array.isArray(list)) {
    throw new InputError(`Your partition is ${describeValue(given)}, not a list of values or of parts.`);
  }
  if (list.some(isRecord)) return toCommonPartition(multisets, list);

  const values = toMultiset(list, "your partition");
  const refusal = "Your values are not a common integer partition";
  const [total, wanted] = [sum(values), sum(multisets[0])];
  if (total !== wanted) {
    throw new InputError(
      `${refusal}: they add up to ${describeValue(total)}, and each multiset to ${describeValue(wanted)}.`,
    );
  }
  const owners = multisets.map((multiset, side) => {
    const name = multisetName(side, multisets.length);
    const owner =
      ownersInOrder(values, multiset) ??
      withinLimits(() => assignParts(values, multiset, { timeLimit: budget.secondsLeft() }));
    if (!owner) throw new InputError(`${refusal}: they cannot be grouped into the integers of ${name}.`);
    if (!(owner instanceof Error)) return owner;
    throw new InputError(
      `Your values could not be assigned to the integers of ${name} within the time limit. Give each part with its positions.`,
    );
  });
  return partitionFromOwners(multisets, values, owners);
}

/** Values are often listed integer by integer, as greedy cuts them. That needs no search, however many there are. */
function ownersInOrder(values: Multiset, multiset: Multiset): number[] | undefined {
  const owners: number[] = [];
  let [owner, used] = [0, 0n];
  for (const value of values) {
    owners.push(owner);
    used += value;
    if (used > multiset[owner]) return undefined;
    if (used === multiset[owner]) [owner, used] = [owner + 1, 0n];
  }
  return owners;
}

/** Asking whether the partition is a minimum is a claim like any other, and gets its share of the time like one. */
export function minimality({ parts }: CommonPartition): ClaimDefinition {
  return {
    name: "your partition",
    title: "",
    statement: words(),
    hypotheses: [],
    restsOn: [],
    checks: [{ formula: `MCIP = ${parts.length}` }],
  };
}

export function ownPartitionReport(
  { parts }: CommonPartition,
  { verdict, cases }: ClaimResult,
): OwnPartitionReport {
  const optimum = cases[0]?.comparisons[0].left;
  const optimal = verdict === "holds" || (optimum && Number(optimum.most) < parts.length ? false : undefined);
  return { valid: true, size: parts.length, optimum, optimal };
}
