import { InputError, describeValue, requireLists } from "./errors";
import { type HasMultisets, type Instance, type InstanceLike, multisetName, toInstance } from "./instance";
import { type IntegerLike, ascending, toPositiveInteger } from "./integers";

/** One part, with the integers that it is cut from. */
export interface Part {
  readonly value: bigint;
  /** For each multiset, the position (from 0) of the integer that this part was cut from. */
  readonly from: readonly number[];
}

/**
 * A common integer partition (CIP). It records where each part came from, because the bare values do not
 * say, and finding out afterwards is NP-hard.
 */
export interface CommonPartition {
  readonly multisets: Instance;
  readonly parts: readonly Part[];
}

/** A common partition as the kit returns one. One written by hand needs no `size`. */
export interface SizedPartition extends CommonPartition {
  /** The number of parts. */
  readonly size: number;
}

export function sizedPartition(multisets: Instance, parts: readonly Part[]): SizedPartition {
  return { multisets, parts, size: parts.length };
}

/** What a caller may write for a part. */
export interface PartLike {
  readonly value: IntegerLike;
  readonly from: readonly number[];
}

/** Checks the kind of a value only. Whether its parts fit is for `partitionFault` to say. */
export function requirePartition(partition: CommonPartition): CommonPartition {
  const { multisets, parts } = requireLists(
    partition,
    ["parts", "multisets"],
    "a common partition, as from solve or partitionWithValues",
  );
  if (typeof multisets[0]?.[0] === "number" || parts.some((part) => typeof part?.value !== "bigint")) {
    throw new InputError(
      "A partition holds bigints. For one written by hand, use toCommonPartition(instance, parts).",
    );
  }
  return partition;
}

/**
 * The verifier: checks in linear time that the parts add up to every integer.
 * @param partition A common partition, such as the result of `solve` or `greedy`.
 * @returns The first reason why these parts are not a common partition, or undefined if they are one.
 * @example
 * partitionFault(greedy([3, 3, 4], [2, 2, 6])); // → undefined
 */
export function partitionFault(partition: CommonPartition): string | undefined {
  const { multisets, parts } = requirePartition(partition);
  const k = multisets.length;
  const used = multisets.map((multiset) => multiset.map(() => 0n));
  for (const [index, { value, from }] of parts.entries()) {
    if (value <= 0n) return `Part ${index + 1} is ${describeValue(value)}, but it must be at least 1.`;
    if (from.length !== k) return `Part ${index + 1} names ${from.length} positions for ${k} multisets.`;
    for (let side = 0; side < k; side++) {
      if (!Number.isInteger(from[side]) || used[side][from[side]] === undefined) {
        return `Part ${index + 1} is cut from position ${from[side]} of ${multisetName(side, k)}, whose positions are 0 to ${used[side].length - 1}.`;
      }
      used[side][from[side]] += value;
    }
  }
  for (const [side, multiset] of multisets.entries()) {
    const position = multiset.findIndex((value, at) => value !== used[side][at]);
    if (position >= 0) {
      return `The parts of the ${describeValue(multiset[position])} at position ${position} of ${multisetName(side, k)} add up to ${describeValue(used[side][position])}.`;
    }
  }
  return undefined;
}

/**
 * As `partitionFault`, but only says whether there is none.
 * @param partition A common partition, such as the result of `solve` or `greedy`.
 * @returns Whether the parts add up to every integer of every multiset.
 * @example
 * isCommonPartition(solve([3, 3, 4], [2, 2, 6])); // → true
 */
export function isCommonPartition(partition: CommonPartition): boolean {
  return partitionFault(partition) === undefined;
}

/**
 * Builds a common partition from parts written by hand, and throws if they do not fit.
 * @param multisets The instance, as `[S, T]` or anything with `multisets`.
 * @param parts Each is `{ value, from }`, where `from` has the position (from 0) of its integer in each multiset.
 * @returns The common partition, with bigints.
 * @example
 * const parts = [{ value: 3, from: [0, 0] }, { value: 4, from: [1, 0] }];
 * toCommonPartition([[3, 4], [7]], parts).size; // → 2
 */
export function toCommonPartition(
  multisets: InstanceLike | HasMultisets,
  parts: readonly PartLike[],
): SizedPartition {
  if (!Array.isArray(parts)) throw new InputError(`The parts are ${describeValue(parts)}, not a list.`);
  const partition = sizedPartition(toInstance(multisets), parts.map(toPart));
  const fault = partitionFault(partition);
  if (fault) throw new InputError(fault);
  return partition;
}

/**
 * The partition as the paper writes it: a bare multiset.
 * @param partition A common partition, such as the result of `solve` or `greedy`.
 * @returns The values of its parts, in rising order.
 * @example
 * partValues(solve([3, 3, 4], [2, 2, 6])); // → [ 2n, 2n, 3n, 3n ]
 */
export function partValues(partition: CommonPartition): bigint[] {
  const { parts } = requirePartition(partition);
  return parts.map(({ value }) => value).sort(ascending);
}

function toPart(part: PartLike, index: number): Part {
  if (!Array.isArray(part?.from)) {
    const advice = typeof part === "object" ? "" : " For bare values, use partitionWithValues.";
    throw new InputError(
      `Part ${index + 1} needs a value and a list "from" with one position per multiset.${advice}`,
    );
  }
  return { value: toPositiveInteger(part.value, () => `Part ${index + 1}`), from: [...part.from] };
}
