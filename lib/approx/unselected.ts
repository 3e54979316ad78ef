import type { Selection } from "../core/selection";
import type { Instance } from "../core/instance";
import { range } from "../core/integers";

/** The positions, of all or of those `among`, that none of these sets holds. */
export function unselected(multisets: Instance, sets: readonly Selection[], among?: Selection): Selection {
  return multisets.map((multiset, side) => {
    const taken = new Uint8Array(multiset.length);
    for (const set of sets) for (const position of set[side]) taken[position] = 1;
    return (among?.[side] ?? range(multiset.length)).filter((position) => !taken[position]);
  });
}
