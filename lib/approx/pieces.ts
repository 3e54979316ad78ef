import type { Part } from "../core/common-partition";
import type { Instance } from "../core/instance";

/**
 * An integer, or what is left of one, that remembers where it came from. An integer of the input has one
 * position in `from`. Cutting two pieces joins their positions, so a finished part has all k.
 */
export type Piece = Part;
export type Pieces = readonly Piece[];

export function toPieces(multisets: Instance): Pieces[] {
  return multisets.map((multiset) => multiset.map((value, position) => ({ value, from: [position] })));
}

/** Where in its multiset each of these integers stands. */
export function positionsOf(pieces: Pieces): number[] {
  return pieces.map(({ from }) => from[0]);
}

export function valuesOf(pieces: Pieces): bigint[] {
  return pieces.map(({ value }) => value);
}
