import { range } from "../core/integers";
import {
  SIDE_NAMES,
  type Triple,
  type TriplesLike,
  sidesOf,
  toTriples,
  tripleText,
} from "../reductions/triples";
import { barChart } from "./charts";
import type { FigureOptions } from "./frame";
import { COLORS } from "./palette";
import { SCENE_WIDTH, Scene, textWidth } from "./scene";
import { sceneFigure } from "./scene-figure";
import { clipped, counted } from "./text";
import type { Figure } from "./view";

/** The options of `triplesFigure`. */
export interface TriplesFigureOptions extends FigureOptions {
  /** Triples to pick out, such as a matching. */
  readonly chosen?: TriplesLike;
}

export const SIDE_COLORS = [COLORS.sky, COLORS.orange, COLORS.pink];
export const GRID = { left: 110, rowHeight: 26, mostColumns: 48, mostRows: 40 };

/**
 * Triples as the rows of a grid, with a column for each element. A matching has at most one dot in a column.
 *
 * @param given A list of triples, each three names.
 * @param options A `title` to replace the figure's own, and the triples that are `chosen`.
 * @returns A figure to pass to `show`.
 * @example
 * const triples = [["x1", "y1", "z1"], ["x1", "y2", "z2"]];
 * show(triplesFigure(triples, { chosen: maximumMatching(triples) }));
 */
export function triplesFigure(given: TriplesLike, options: TriplesFigureOptions = {}): Figure {
  const triples = toTriples(given);
  const chosen = new Set(options.chosen?.map((triple) => JSON.stringify(triple.map(String))));
  const title =
    options.title ??
    `${counted(triples.length, "triple")}${options.chosen ? `, ${chosen.size} of them chosen` : ""}`;
  const columns = sidesOf(triples).flatMap((names, side) => names.map((name) => ({ name, side })));
  if (columns.length > GRID.mostColumns || triples.length > GRID.mostRows)
    return occurrenceSummary(triples, title);

  const scene = new Scene();
  const width = Math.min(56, (SCENE_WIDTH - GRID.left) / columns.length);
  const centre = (column: number): number => GRID.left + (column + 0.5) * width;
  const height = 44 + triples.length * GRID.rowHeight;
  SIDE_NAMES.forEach((name, side) => {
    const [first, last] = [
      columns.findIndex((each) => each.side === side),
      columns.findLastIndex((each) => each.side === side),
    ];
    const [left, right] = [centre(first) - width / 2 + 1, centre(last) + width / 2 - 1];
    scene.area(
      [
        [left, 0],
        [right, 0],
        [right, height],
        [left, height],
      ],
      SIDE_COLORS[side],
      0.16,
    );
    scene.label([(left + right) / 2, 11], name, { bold: true });
  });
  columns.forEach(({ name }, column) => {
    if (textWidth(name, 12) <= width) scene.label([centre(column), 30], name, { size: 12 });
  });
  const isChosen = (triple: Triple): boolean => chosen.has(JSON.stringify(triple));
  triples.forEach((triple, row) => {
    const y = 42 + (row + 0.5) * GRID.rowHeight;
    const xs = triple.map((name, side) =>
      centre(columns.findIndex((each) => each.side === side && each.name === name)),
    );
    const picked = isChosen(triple);
    scene.label([GRID.left - 8, y], clipped(tripleText(triple), 15), { anchor: "end", bold: picked });
    scene.line(
      xs.map((x) => [x, y]),
      picked ? COLORS.green : COLORS.grey,
      picked ? 4 : 1.5,
    );
    const fill = picked ? COLORS.green : COLORS.paleGrey;
    xs.forEach((x, side) =>
      scene.dot({ at: [x, y], size: Math.min(width, picked ? 16 : 11), fill, hover: triple[side] }),
    );
  });
  return sceneFigure(scene, {
    title,
    height,
    key: `A row is a triple and a column is an element.${options.chosen ? " The chosen triples are bold and green." : ""}`,
    description: `The triples are ${triples.map((triple) => tripleText(triple) + (isChosen(triple) ? " (chosen)" : "")).join(", ")}.`,
  });
}

export function occurrenceSummary(triples: readonly Triple[], title: string): Figure {
  const series = SIDE_NAMES.map((name, side) => {
    const counts = new Map<string, number>();
    for (const triple of triples) counts.set(triple[side], (counts.get(triple[side]) ?? 0) + 1);
    return [name, range(3).map((at) => [...counts.values()].filter((count) => count === at + 1).length)];
  });
  return barChart({
    title,
    xLabel: "triples that an element is in",
    yLabel: "elements",
    categories: [1, 2, 3],
    series: Object.fromEntries(series),
  });
}
