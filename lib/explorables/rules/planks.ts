// The planks puzzle: every row is sawn as the reader likes, and wins when all rows hold the same pieces.
import type { CommonPartition, Part } from "../../core/common-partition";
import { components } from "../../core/components";
import { cutInOrder } from "../../core/cut-in-order";
import type { Instance } from "../../core/instance";
import { ascending, range } from "../../core/integers";
import type { Selection } from "../../core/selection";
import { type Snippet, answerSnippet, cellSnippet, literal } from "../snippets";

type Cuts = readonly (readonly (readonly bigint[])[])[];

export interface Sawing {
  /** Each row's positions, from left to right. */
  readonly order: Selection;
  /** For each plank, how far from its left end each cut is; or every row is cut wherever any has a joint. */
  readonly cuts: Cuts | "at-joints";
}

export interface SawnPiece {
  readonly position: number;
  /** How far from the left end of the row it starts. */
  readonly start: bigint;
  readonly value: bigint;
  /** It is the first, second, … piece of this length in its row, from 0. */
  readonly rank: number;
  /** Whether every other row has a piece to go with it. */
  readonly matched: boolean;
}

export function unsawn(multisets: Instance): Sawing {
  return { order: multisets.map(({ length }) => range(length)), cuts: cutsFrom(multisets, []) };
}

/** Where each plank starts, by its position. */
export function plankStarts(multisets: Instance, order: Selection): bigint[][] {
  return order.map((positions, side) => {
    const starts = new Array<bigint>(positions.length);
    let start = 0n;
    for (const position of positions) {
      starts[position] = start;
      start += multisets[side][position];
    }
    return starts;
  });
}

export function cutsOf(multisets: Instance, { order, cuts }: Sawing): Cuts {
  return cuts === "at-joints" ? cutsFrom(multisets, cutInOrder(multisets, order)) : cuts;
}

function cutsFrom(multisets: Instance, parts: readonly Part[]): Cuts {
  return multisets.map((multiset, side) =>
    multiset.map((_, position) => {
      let offset = 0n;
      const ends = parts.filter(({ from }) => from[side] === position).map(({ value }) => (offset += value));
      return ends.slice(0, -1);
    }),
  );
}

/** Makes a cut, or mends the one that is there. */
export function toggleCut(
  multisets: Instance,
  sawing: Sawing,
  side: number,
  position: number,
  offset: bigint,
): Sawing {
  const cuts = cutsOf(multisets, sawing);
  const old = cuts[side][position];
  const next = old.includes(offset) ? old.filter((cut) => cut !== offset) : [...old, offset].sort(ascending);
  return { order: sawing.order, cuts: cuts.with(side, cuts[side].with(position, next)) };
}

/** Puts a plank, with its cuts, at another place in its row. */
export function movePlank(sawing: Sawing, side: number, position: number, place: number): Sawing {
  const others = sawing.order[side].filter((other) => other !== position);
  return { ...sawing, order: sawing.order.with(side, others.toSpliced(place, 0, position)) };
}

/** Each row's pieces, from left to right. */
export function sawnPieces(multisets: Instance, sawing: Sawing): SawnPiece[][] {
  const [cuts, starts] = [cutsOf(multisets, sawing), plankStarts(multisets, sawing.order)];
  const rows = sawing.order.map((positions, side) =>
    positions.flatMap((position) => {
      const marks = [0n, ...cuts[side][position], multisets[side][position]];
      return range(marks.length - 1).map((at) => ({
        position,
        start: starts[side][position] + marks[at],
        value: marks[at + 1] - marks[at],
      }));
    }),
  );
  const count = (row: readonly { value: bigint }[], wanted: bigint): number =>
    row.filter(({ value }) => value === wanted).length;
  return rows.map((row) =>
    row.map((piece, at) => {
      const rank = count(row.slice(0, at), piece.value);
      return { ...piece, rank, matched: rows.every((other) => count(other, piece.value) > rank) };
    }),
  );
}

export function partnerOf(piece: SawnPiece, row: readonly SawnPiece[]): SawnPiece {
  return row.find(({ value, rank }) => value === piece.value && rank === piece.rank)!;
}

/** The common partition that the rows show, if they all hold the same pieces. */
export function sawnPartition(
  multisets: Instance,
  rows: readonly SawnPiece[][],
): CommonPartition | undefined {
  if (!rows.flat().every(({ matched }) => matched)) return undefined;
  const from = (piece: SawnPiece): number[] => rows.map((row) => partnerOf(piece, row).position);
  return { multisets, parts: rows[0].map((piece) => ({ value: piece.value, from: from(piece) })) };
}

/** A sawing that shows this partition, or one as small, with each component's planks side by side. */
export function sawingOf(partition: CommonPartition): Sawing {
  const { multisets } = partition;
  const parts = components(partition).flatMap((component) => component.parts);
  const order = multisets.map((_, side) => [...new Set(parts.map(({ from }) => from[side]))]);
  const straight = cutInOrder(multisets, order);
  return { order, cuts: cutsFrom(multisets, straight.length <= parts.length ? straight : parts) };
}

export function planksSnippets(multisets: Instance, sawing: Sawing): Snippet[] {
  const partition = sawnPartition(multisets, sawnPieces(multisets, sawing));
  const planks = `const myPlanks = ${literal(multisets)};`;
  if (!partition) return [cellSnippet([], planks, "show(myPlanks);")];
  const parts = ["const myParts = [", ...partition.parts.map((part) => `  ${literal(part)},`), "];"];
  const values = partition.parts.map(({ value }) => value).sort(ascending);
  return [
    cellSnippet(["toCommonPartition"], planks, ...parts, "show(toCommonPartition(myPlanks, myParts));"),
    ...(multisets.length === 2 ? [answerSnippet("own-cut", { myCommonParts: values })] : []),
    ...(multisets.length === 3
      ? [answerSnippet("own-common-integer", { myOwnThree: multisets, myOwnBetterParts: values })]
      : []),
  ];
}
