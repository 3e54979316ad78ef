import type { Part } from "../core/common-partition";
import type { Selection } from "../core/selection";
import type { Piece, Pieces } from "./pieces";

/** One turn of the loop in Figure 1. */
export interface CutStep {
  readonly kind: "cut";
  /** The two integers that were picked, as they were before the cut. */
  readonly x: Piece;
  readonly y: Piece;
  /** In Figure 3, `part.from.length` says how many multisets have been merged, counting this one. */
  readonly part: Part;
  /** What remains after the cut. */
  readonly S: Pieces;
  readonly T: Pieces;
  /** The parts that this run of Figure 1 has cut so far, `part` last. */
  readonly parts: readonly Part[];
}

/** An integer that every multiset holds became a part. */
export interface CommonIntegerStep {
  readonly kind: "common";
  readonly part: Part;
  /** What remains of each multiset. */
  readonly rest: readonly Pieces[];
}

/** A change to a packing. Each set is a list of positions in S and a list of positions in T. */
export interface PackingMove {
  /** "fill" builds the first maximal packing; the others are the three moves of §4. */
  readonly kind: "fill" | "add" | "four-to-three" | "three-to-two-threes";
  readonly removed: readonly Selection[];
  readonly added: readonly Selection[];
}

/** One move of the local search, with the packing that it leaves. */
export interface PackingStep extends PackingMove {
  /** The packing after the move. */
  readonly packing: readonly Selection[];
}

/** Any step of the paper's algorithms. Later steps never change it, so it can be kept and drawn. */
export type AlgorithmStep = CutStep | CommonIntegerStep | PackingStep;

export interface StepOptions<Step> {
  /** Called after each step. Asking for steps runs the plain code, which is meant for small instances. */
  readonly onStep?: (step: Step) => void;
}
