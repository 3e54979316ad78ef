import { type Instance, multisetsOf } from "./instance";

/** Some integers of an instance: for each multiset, a list of positions. */
export type Selection = readonly (readonly number[])[];

/**
 * The values at some positions of an instance.
 * @param multisets The instance, as `[S, T]` or anything with `multisets`.
 * @param selection For each multiset, a list of positions from 0.
 * @returns For each multiset, the values at those positions.
 * @example
 * selectedValues(toInstance([3, 3, 4], [2, 2, 6]), [[2], [0, 1]]); // → [ [ 4n ], [ 2n, 2n ] ]
 */
export function selectedValues(
  multisets: Instance | { readonly multisets: Instance },
  selection: Selection,
): bigint[][] {
  const instance = multisetsOf(multisets);
  return selection.map((positions, side) => positions.map((position) => instance[side][position]));
}
