import type { CommonPartition } from "../core/common-partition";
import { multisetName } from "../core/instance";
import { range, sum } from "../core/integers";
import { SCENE_WIDTH, type Scene, curve, textWidth } from "./scene";
import { shortInteger, shortLabels } from "./text";

const LEFT = 30;
const BAR_HEIGHT = 30;
const LABEL_HEIGHT = 20;
const RIBBON_HEIGHT = 52;
/** A piece narrower than this share of the widest could not be seen. */
const THINNEST_SHARE = 1 / 400;

/** A piece of one bar: a whole integer, a part of it, or what is left of it. */
export interface Piece {
  readonly position: number;
  readonly value: bigint;
  readonly fill: string;
  /** Pieces of the two rows that share this number are joined by a ribbon. */
  readonly part?: number;
}

export interface Bars {
  /** For each multiset, its pieces, those of one integer next to each other. */
  readonly rows: readonly (readonly Piece[])[];
  readonly top?: number;
  /** Whether the bars are cut, so that each needs its total beside it. Default true. */
  readonly totals?: boolean;
}

/** Whether widths in proportion to these values would leave some of them invisible. */
function tooUneven(rows: Bars["rows"]): boolean {
  const sizes = rows.flat().map(({ value }) => logarithm(value));
  return rows.flat().length <= 160 && Math.min(...sizes) - Math.max(...sizes) < Math.log(THINNEST_SHARE);
}

export function widthKey(rows: Bars["rows"]): string {
  return tooUneven(rows) ? "Widths are not to scale." : "Width is value.";
}

/** Draws one row of bars for each multiset, and returns the y at which the drawing ends. */
export function drawBars(scene: Scene, { rows, top = 0, totals = true }: Bars): number {
  const k = rows.length;
  const weightOf = weigher(rows);
  const counts = rows.map((row) => new Set(row.map(({ position }) => position)).size);
  const gapRoom = Math.min(12 * (Math.max(...counts) - 1), 130);
  const heaviest = Math.max(
    ...rows.map((row) => row.reduce((total, { value }) => total + weightOf(value), 0)),
  );
  const scale = (SCENE_WIDTH - LEFT - gapRoom) / heaviest;
  const integers = rows.map(byInteger);
  const totalOf = (pieces: readonly Piece[]): bigint => sum(pieces.map(({ value }) => value));
  const labelOf = shortLabels([...integers.flat().map(totalOf), ...rows.flat().map(({ value }) => value)]);
  const ribboned = k === 2 && totals;
  const labelHeight = totals ? LABEL_HEIGHT : 4;
  const pitch = BAR_HEIGHT + (ribboned ? RIBBON_HEIGHT : labelHeight + (totals ? 14 : 8));
  const spans = rows.map(() => new Map<number, { x: number; width: number; fill: string }>());

  integers.forEach((row, side) => {
    const y = top + labelHeight + side * pitch;
    const gap = Math.min(24, gapRoom / Math.max(1, counts[side] - 1));
    scene.label([0, y + BAR_HEIGHT / 2], multisetName(side, k), { anchor: "start", bold: true });
    let x = LEFT;
    for (const pieces of row) {
      const start = x;
      const total = totalOf(pieces);
      for (const { value, fill, part, position } of pieces) {
        const width = weightOf(value) * scale;
        const hover = `${shortInteger(value, 30)}, of the ${shortInteger(total, 30)} at position ${position}`;
        scene.box({ x, y, width, height: BAR_HEIGHT, fill, text: labelOf(value), hover });
        if (part !== undefined) spans[side].set(part, { x, width, fill });
        x += width;
      }
      const text = labelOf(total);
      const below = ribboned && side === 1;
      if (totals && textWidth(text) <= x - start + gap) {
        scene.label([(start + x) / 2, below ? y + BAR_HEIGHT + 11 : y - 10], text, { bold: true });
      }
      x += gap;
    }
  });

  const [upper, lower] = [top + labelHeight + BAR_HEIGHT, top + labelHeight + pitch];
  for (const [part, from] of ribboned ? spans[0] : []) {
    const to = spans[1].get(part)!;
    const steps = spans[0].size > 40 ? 4 : 10;
    const leftEdge = curve([from.x, upper], [to.x, lower], steps);
    const rightEdge = curve([to.x + to.width, lower], [from.x + from.width, upper], steps);
    scene.area([...leftEdge, ...rightEdge], from.fill);
  }
  return top + labelHeight + (k - 1) * pitch + BAR_HEIGHT + (ribboned ? LABEL_HEIGHT + 2 : 6);
}

/**
 * The pieces of a partition, row by row. Integers stand in the order of `integerOrder`, or else as given;
 * within an integer, parts follow the other row, so that their ribbons do not cross needlessly.
 */
export function piecesOf(
  { multisets, parts }: CommonPartition,
  fillOf: (part: number) => string,
  integerOrder: readonly (readonly number[])[] = multisets.map(({ length }) => range(length)),
): Piece[][] {
  const ranks = integerOrder.map((order) => new Map(order.map((position, rank) => [position, rank])));
  const rank = (part: number, side: number): number => ranks[side].get(parts[part].from[side])!;
  return multisets.map((_, side) => {
    const other = side === 0 ? 1 : 0;
    return range(parts.length)
      .sort((a, b) => rank(a, side) - rank(b, side) || rank(a, other) - rank(b, other))
      .map((part) => ({
        part,
        value: parts[part].value,
        position: parts[part].from[side],
        fill: fillOf(part),
      }));
  });
}

function byInteger(row: readonly Piece[]): Piece[][] {
  const integers: Piece[][] = [];
  for (const piece of row) {
    if (integers.at(-1)?.[0].position === piece.position) integers.at(-1)!.push(piece);
    else integers.push([piece]);
  }
  return integers;
}

function weigher(rows: Bars["rows"]): (value: bigint) => number {
  if (tooUneven(rows)) return (value) => 6 + logarithm(value);
  const largest = Math.max(...rows.flat().map(({ value }) => logarithm(value)));
  return (value) => Math.exp(logarithm(value) - largest);
}

/** The natural logarithm, also of integers that no float can hold. */
function logarithm(value: bigint): number {
  const digits = String(value);
  return Math.log(Number(digits.slice(0, 15))) + Math.max(0, digits.length - 15) * Math.LN10;
}
