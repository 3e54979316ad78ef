import type { Part } from "../../core/common-partition";
import type { Selection } from "../../core/selection";
import type { Arranger } from "../packing-rules";
import type { Picker } from "../pick-rules";
import type { Pieces } from "../pieces";
import type { AlgorithmStep, StepOptions } from "../steps";
import { plainGreedy } from "./greedy";
import { plainRemoveCommonIntegers } from "./remove-common-integers";
import { plainSetPacking } from "./set-packing";

interface Choices extends StepOptions<AlgorithmStep> {
  readonly pick: Picker;
  readonly arrange: Arranger;
}

/** Figure 2, 5/4-Approx-MCIP: set aside equal pairs, pack small related sets, and cut each on its own. */
export function plainFiveFourths(multisets: readonly Pieces[], choices: Choices): Part[] {
  const { common, rest } = plainRemoveCommonIntegers(multisets, choices);
  const [S, T] = rest;
  const packing = plainSetPacking(S, T, choices);
  const packed = packing.flatMap(([inS, inT]) => plainGreedy(within(S, inS), within(T, inT), choices));
  const unpacked = plainGreedy(outside(S, packing, 0), outside(T, packing, 1), choices);
  return [...common, ...packed, ...unpacked];
}

function within(pieces: Pieces, positions: readonly number[]): Pieces {
  return pieces.filter(({ from }) => positions.includes(from[0]));
}

function outside(pieces: Pieces, packing: readonly Selection[], side: number): Pieces {
  return pieces.filter(({ from }) => !packing.some((set) => set[side].includes(from[0])));
}
