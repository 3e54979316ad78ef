// What the checks of an exercise draw their inputs with. Students' own instances are drawn with these too, so
// what a seed gives must never change.
import { InputError, requireCount } from "../../core/errors";
import { plantedInstance, uniformInstance } from "../../core/generators";
import type { Instance, Multiset } from "../../core/instance";
import { ascending, range } from "../../core/integers";
import type { Random } from "../../core/random";

/**
 * An input for a check. It is merged from a few small parts, so repeats and related submultisets are common.
 * @param random The source of the draws, as a check's `generate` is given it.
 * @param size How many integers the longest multiset has.
 * @param options `k`, the number of multisets (default 2), and `maxValue`, the largest part.
 * @returns Multisets with equal sums.
 * @example
 * sampleInstance(new Random(1), 4, { k: 3 }).length; // → 3
 */
export function sampleInstance(
  random: Random,
  size: number,
  options: { readonly k?: number; readonly maxValue?: bigint } = {},
): Instance {
  const { k = 2, maxValue = BigInt(2 * size + 2) } = options;
  const sizes = random.shuffled(
    range(k).map((side) => (side === 0 ? size : random.integer(Math.ceil(size / 2), size))),
  );
  const parts = size + random.integer(0, size);
  return plantedInstance({ sizes, parts, maxValue, seed: random.integer(0, 2 ** 31) });
}

/**
 * An input for a check, made by shuffling groups together. With large values it is unlikely to have any others.
 * @param random The source of the draws, as a check's `generate` is given it.
 * @param shapes For each group, how many integers it takes from each multiset, as in `[[1, 2], [2, 2]]`.
 * @param maxValue The largest integer drawn.
 * @returns Multisets with equal sums.
 * @example
 * sampleGroups(new Random(1), [[1, 2], [2, 2]]).map((multiset) => multiset.length); // → [ 3, 4 ]
 */
export function sampleGroups(
  random: Random,
  shapes: readonly (readonly number[])[],
  maxValue: number | bigint = 999,
): Instance {
  if (shapes.length === 0) throw new InputError("Give the shape of at least one group, as in [[1, 2]].");
  const groups = shapes.map((sizes) => uniformInstance({ sizes, maxValue, seed: random.integer(0, 1e9) }));
  return shapes[0].map((_, side) => random.shuffled(groups.flatMap((group) => group[side])));
}

/**
 * Three-digit integers of which no two selections have the same sum, for a student to build an example on.
 * @param random The source of the draws, as an exercise's `ownInstance` is given it.
 * @param count How many integers, from 1 to 7.
 * @returns The integers, in rising order.
 * @example
 * sampleIrregular(new Random(1), 5).length; // → 5
 */
export function sampleIrregular(random: Random, count: number): Multiset {
  requireCount(count, "The count", 1, 7);
  for (;;) {
    const integers = range(count).map(() => random.bigint(100n, 999n));
    const sums = integers.reduce((found, value) => [...found, ...found.map((total) => total + value)], [0n]);
    if (new Set(sums).size === sums.length) return integers.sort(ascending);
  }
}

/**
 * Whether two lists hold the same integers, each as often, in any order.
 * @param first One list.
 * @param second The other.
 * @returns True if they differ at most in order.
 * @example
 * sameMultiset([3n, 1n, 3n], [1n, 3n, 3n]); // → true
 */
export function sameMultiset(first: Multiset, second: Multiset): boolean {
  return first.toSorted(ascending).join() === second.toSorted(ascending).join();
}
