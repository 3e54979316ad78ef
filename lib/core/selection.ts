import type { Instance } from "./instance";

/** Some integers of an instance: for each multiset, a list of positions. */
export type Selection = readonly (readonly number[])[];

/** The values at the selected positions. */
export function selectedValues(multisets: Instance, selection: Selection): bigint[][] {
  return selection.map((positions, side) => positions.map((position) => multisets[side][position]));
}
