import { Budget, type BudgetOptions } from "../../core/budget";
import { type Part, type SizedPartition, sizedPartition } from "../../core/common-partition";
import { InputError, describeValue } from "../../core/errors";
import { type Instance, type InstanceArguments, multisetName, readArguments } from "../../core/instance";
import { type IntegerLike, toPositiveInteger } from "../../core/integers";
import { BUDGET_OPTIONS } from "../../core/options";
import { choices, cutThen, smallestChosen } from "./cut";
import { ManySearch } from "./many";
import { fewestPartsOfPair } from "./pair";
import { requireReach } from "./reach";

/** The options of `referenceMcip`. */
export interface ReferenceOptions extends BudgetOptions {
  /** Considers only the common partitions that have this value as a part. */
  readonly requiredPart?: IntegerLike;
}

/**
 * A minimum common integer partition of any number of multisets, by exhaustive search. It uses neither related
 * multiset partitions nor Lemmas 2.6 to 2.9, so it can be evidence for them. Two multisets may have up to 18
 * integers of any size. Throws `OutOfTime` after `timeLimit` (10 s).
 * @param input Two or more multisets with equal sums. Then optionally `{ timeLimit }`, and
 * `{ requiredPart }`, a value that must be a part.
 * @returns A common partition: its `parts`, and their number as `size`.
 * @example
 * referenceMcip([3, 3, 4], [2, 2, 6]).size; // → 4
 */
export function referenceMcip(...input: InstanceArguments<ReferenceOptions>): SizedPartition {
  const { instance, options } = readArguments(input, [...BUDGET_OPTIONS, "requiredPart"]);
  requireReach(instance);
  const budget = new Budget(options);
  const search = new ManySearch(budget);
  const fewestParts = (multisets: Instance): Part[] =>
    multisets.length === 2
      ? fewestPartsOfPair(multisets[0], multisets[1], budget)
      : search.fewestParts(multisets);
  if (options.requiredPart === undefined) return sizedPartition(instance, fewestParts(instance));

  const value = toPositiveInteger(options.requiredPart, () => "The required part");
  const tooSmall = instance.findIndex((multiset) => multiset.every((integer) => integer < value));
  if (tooSmall >= 0) {
    throw new InputError(
      `No common partition has the part ${describeValue(value)}: every integer of ${multisetName(tooSmall, instance.length)} is smaller.`,
    );
  }
  // The required part may be cut from any integers that are large enough, not only from those equal to it.
  let best: Part[] | undefined;
  for (const from of choices(instance)) {
    budget.check();
    if (smallestChosen(instance, from) < value) continue;
    const parts = cutThen(instance, { value, from }, fewestParts)!;
    if (!best || parts.length < best.length) best = parts;
  }
  return sizedPartition(instance, best!);
}
