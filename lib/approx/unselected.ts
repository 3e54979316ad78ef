import type { Selection } from "../core/cut-in-order";
import type { Instance } from "../core/instance";
import { range } from "../core/integers";

/** The positions that none of these sets holds. */
export function unselected(multisets: Instance, sets: readonly Selection[]): Selection {
  return multisets.map((multiset, side) => {
    const taken = new Uint8Array(multiset.length);
    for (const set of sets) for (const position of set[side]) taken[position] = 1;
    return range(multiset.length).filter((position) => !taken[position]);
  });
}
