// The charging argument of Lemma 4.1.
import { integerCount } from "../core/instance";
import type { Selection } from "../core/selection";

export function meet(a: Selection, b: Selection): boolean {
  return a.some((positions, side) => positions.some((position) => b[side].includes(position)));
}

export interface Charge {
  /** Indices into the best packing and into the one that it charges. */
  readonly from: number;
  readonly to: number;
  readonly amount: 1 | 2;
}

/** Each best set charges 1 to every set that it meets. A three that meets only one charges it its whole weight. */
export function charges(best: readonly Selection[], packing: readonly Selection[]): Charge[] {
  return best.flatMap((set, from) => {
    const met = [...packing.keys()].filter((to) => meet(set, packing[to]));
    return met.map((to): Charge => ({
      from,
      to,
      amount: integerCount(set) === 3 && met.length === 1 ? 2 : 1,
    }));
  });
}
