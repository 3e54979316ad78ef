import type { Selection } from "../../core/selection";
import { integerCount } from "../../core/instance";
import type { Arranger } from "../packing-rules";
import type { Pieces } from "../pieces";
import type { PackingMove, PackingStep, StepOptions } from "../steps";
import { plainBasicSets } from "./basic-sets";

type Sets = readonly Selection[];

export interface PackingChoices extends StepOptions<PackingStep> {
  readonly arrange: Arranger;
}

/** approximate_set_packing (§4): find a maximal packing, then improve it until no move applies. */
export function plainSetPacking(S: Pieces, T: Pieces, { arrange, onStep }: PackingChoices): Sets {
  const { sets, start } = arrange(plainBasicSets(S, T));
  let packing = start;
  function make(move: PackingMove): void {
    packing = [...packing.filter((set) => !move.removed.includes(set)), ...move.added];
    onStep?.({ ...move, packing });
  }
  for (const set of sets) if (fits(set, packing)) make({ kind: "fill", removed: [], added: [set] });
  for (let move; (move = findPackingMove(sets, packing));) make(move);
  return packing;
}

/** One of the three moves, if any applies. Each raises the weight 2·q3 + q4, so the search must end. */
export function findPackingMove(sets: Sets, packing: Sets): PackingMove | undefined {
  const free = sets.find((set) => fits(set, packing));
  if (free) return { kind: "add", removed: [], added: [free] };

  const threes = sets.filter((set) => integerCount(set) === 3);
  for (const old of packing) {
    const others = packing.filter((set) => set !== old);
    const candidates = threes.filter((three) => fits(three, others));
    for (const first of candidates) {
      if (integerCount(old) === 4) return { kind: "four-to-three", removed: [old], added: [first] };
      const second = candidates.find((three) => disjoint(three, first));
      if (second) return { kind: "three-to-two-threes", removed: [old], added: [first, second] };
    }
  }
  return undefined;
}

function fits(set: Selection, packing: Sets): boolean {
  return packing.every((other) => disjoint(set, other));
}

function disjoint(a: Selection, b: Selection): boolean {
  return a.every((positions, side) => positions.every((position) => !b[side].includes(position)));
}
