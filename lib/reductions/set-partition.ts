import { type CommonPartition, requirePartition, toCommonPartition } from "../core/common-partition";
import { InputError } from "../core/errors";
import { type Multiset, type MultisetLike, toMultiset } from "../core/instance";
import { range, sum } from "../core/integers";

/**
 * Set Partition as 2-MCIP: S is the integers, and T is half their sum, twice. They split into equal halves
 * exactly when the optimum has |S| parts. An odd sum has no half, so everything is doubled first.
 * @param integers The positive integers to be split into two halves.
 * @returns The instance [S, T].
 * @example
 * reduceSetPartition([3, 4, 7]); // → [ [ 3n, 4n, 7n ], [ 7n, 7n ] ]
 */
export function reduceSetPartition(integers: MultisetLike): readonly [S: Multiset, T: Multiset] {
  const given = toMultiset(integers, "the set");
  const S = sum(given) % 2n === 0n ? given : given.map((value) => 2n * value);
  const half = sum(S) / 2n;
  return [S, [half, half]];
}

/**
 * The way back: the positions of the integers in each half. Undefined when the partition shares an integer
 * between the halves; if it is a minimum partition, there are then no equal halves.
 * @param partition A common partition of an instance from `reduceSetPartition`.
 * @returns Two lists of positions, or undefined.
 * @example
 * cipToHalves(greedy(reduceSetPartition([3, 4, 7]))); // → [ [ 0, 1 ], [ 2 ] ]
 */
export function cipToHalves(partition: CommonPartition): [number[], number[]] | undefined {
  const { multisets, parts } = toCommonPartition(requirePartition(partition).multisets, partition.parts);
  const [S, T] = multisets;
  if (multisets.length !== 2 || T.length !== 2 || T[0] !== T[1]) {
    throw new InputError("This is no partition of a Set Partition instance, whose T is two equal integers.");
  }
  const halfOf = new Array<number | undefined>(S.length);
  for (const { from } of parts) {
    if ((halfOf[from[0]] ??= from[1]) !== from[1]) return undefined;
  }
  const inHalf = (half: number): number[] => range(S.length).filter((position) => halfOf[position] === half);
  return [inHalf(0), inHalf(1)];
}
