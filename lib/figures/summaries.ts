import type { CommonPartition } from "../core/common-partition";
import { type Instance, multisetName } from "../core/instance";
import { range } from "../core/integers";
import { barChart } from "./charts";
import type { Figure } from "./view";

const MOST_ROWS = 12;
const MOST_PIECES_IN_A_ROW = 80;
const MOST_PIECES_TOLD_APART = 8;

/** Past this size bars turn into a bar code, and a summary says more. */
export function fitsAsBars(rows: number, piecesInARow: number): boolean {
  return rows <= MOST_ROWS && piecesInARow <= MOST_PIECES_IN_A_ROW;
}

export function instanceSummary(instance: Instance, title: string): Figure {
  const shown = instance.slice(0, 200);
  return barChart({
    title,
    xLabel: shown.length < instance.length ? `multiset (the first ${shown.length})` : "multiset",
    yLabel: "integers in it",
    categories: shown.map((_, side) => multisetName(side, instance.length)),
    series: { integers: shown.map(({ length }) => length) },
  });
}

/** How many integers were left whole, cut in two, cut in three, and so on. */
export function cutSummary({ multisets, parts }: CommonPartition, title: string): Figure {
  const pieces = multisets.map(({ length }) => new Uint32Array(length));
  for (const { from } of parts) from.forEach((position, side) => pieces[side][position]++);
  const counts = new Array<number>(MOST_PIECES_TOLD_APART).fill(0);
  for (const row of pieces) for (const count of row) counts[Math.min(count, counts.length) - 1]++;
  const shown = range(Math.max(3, counts.findLastIndex((count) => count > 0) + 1));
  return barChart({
    title,
    xLabel: "pieces that an integer is cut into",
    yLabel: "integers",
    categories: shown.map((at) =>
      at === 0 ? "1 (left whole)" : at + 1 === counts.length ? `${at + 1} or more` : at + 1,
    ),
    series: { integers: shown.map((at) => counts[at]) },
  });
}

export function sizeSummary(partitions: Readonly<Record<string, CommonPartition>>, title: string): Figure {
  return barChart({
    title,
    xLabel: "method",
    yLabel: "parts",
    categories: Object.keys(partitions),
    series: { parts: Object.values(partitions).map(({ parts }) => parts.length) },
  });
}

/** How many groups there are of each size. */
export function groupSummary(sizes: readonly number[], noun: string, title: string): Figure {
  const counts = new Map<number, number>();
  for (const size of [...sizes].sort((a, b) => a - b)) counts.set(size, (counts.get(size) ?? 0) + 1);
  return barChart({
    title,
    xLabel: `integers in a ${noun}`,
    yLabel: `${noun}s`,
    categories: [...counts.keys()],
    series: { [`${noun}s`]: [...counts.values()] },
  });
}
