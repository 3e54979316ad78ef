import { components } from "../core/components";
import { integerCount, requirePair } from "../core/instance";
import { type NamedFigureOptions, integerLabels } from "./frame";
import { groupText } from "./groups-figure";
import { strokeColor } from "./palette";
import { type PartitionLike, checkedPartition } from "./partition-figure";
import { type Point, SCENE_WIDTH, Scene, textWidth } from "./scene";
import { sceneFigure } from "./scene-figure";
import { groupSummary } from "./summaries";
import { counted, shortInteger } from "./text";
import type { Figure } from "./view";

const ROW_Y = [44, 174];
const LEFT = 30;
const MOST_COLUMNS = 40;

/**
 * The bipartite graph of Lemma 2.4: a vertex for each integer, an edge for each part, a colour for each component.
 *
 * @param given A result such as that of `solve`, or your own `{ multisets, parts }` with parts `{ value,
 *   from }`. One that is not a common partition is refused, with the reason.
 * @param options A `title` to replace the figure's own, and `names` to write in place of the values.
 * @returns A figure to pass to `show`.
 * @example
 * show(componentGraph(solve([3, 3, 4], [2, 2, 6])));
 */
export function componentGraph(given: PartitionLike, options: NamedFigureOptions = {}): Figure {
  const partition = checkedPartition(given);
  const multisets = requirePair(partition.multisets, "The component graph");
  const found = components(partition);
  const title =
    options.title ??
    `${integerCount(multisets)} integers, joined by ${counted(partition.parts.length, "part")} into ${counted(found.length, "component")}`;
  const columns = found.map(({ positions }) => Math.max(...positions.map(({ length }) => length)) + 0.4);
  const columnCount = columns.reduce((a, b) => a + b);
  if (columnCount > MOST_COLUMNS || partition.parts.length > 3 * MOST_COLUMNS) {
    return groupSummary(
      found.map(({ positions }) => integerCount(positions)),
      "component",
      title,
    );
  }

  const scene = new Scene();
  const columnWidth = (SCENE_WIDTH - LEFT) / columnCount;
  const size = Math.min(32, columnWidth * 0.8);
  const labels = integerLabels(multisets, options);
  // A row or the edges are labelled all alike, since a mixture looks as if it meant something.
  const fit = (texts: readonly string[], room: number): boolean =>
    texts.every((text) => textWidth(text, 12) <= room);
  const labelsInside = labels.map((row) => fit(row, size));
  const edgesLabelled = fit(
    partition.parts.map(({ value }) => shortInteger(value)),
    columnWidth / 2 - 6,
  );
  ROW_Y.forEach((y, side) => scene.label([0, y], "ST"[side], { anchor: "start", bold: true }));
  let left = LEFT;
  found.forEach(({ positions, parts }, index) => {
    const color = strokeColor(index);
    const width = columns[index] * columnWidth;
    // In order of first use, a tree cut in one sweep is drawn with no crossing.
    const orders = positions.map((_, side) => [...new Set(parts.map(({ from }) => from[side]))]);
    const place = (side: number, position: number): Point => [
      left +
        0.2 * columnWidth +
        ((orders[side].indexOf(position) + 0.5) * (width - 0.4 * columnWidth)) / orders[side].length,
      ROW_Y[side],
    ];
    orders.forEach((order, side) => {
      for (const position of order) {
        const value = multisets[side][position];
        const [at, text] = [place(side, position), labels[side][position]];
        const inside = labelsInside[side];
        scene.dot({ at, size, fill: color, text: inside ? text : undefined, hover: shortInteger(value, 30) });
        if (!inside && textWidth(text, 10) <= columnWidth)
          scene.label([at[0], at[1] + (side ? 26 : -26)], text, { size: 11 });
      }
    });
    parts.forEach((part) => {
      const { value, from } = part;
      // Parts between the same two integers bow apart, so that each can be seen.
      const twins = parts.filter((other) => other.from[0] === from[0] && other.from[1] === from[1]);
      const bow = 30 * (twins.indexOf(part) - (twins.length - 1) / 2);
      const edge = bowed(place(0, from[0]), place(1, from[1]), bow);
      scene.line(edge, color, 2);
      // Edges lie furthest apart at the end where fewer of them meet.
      const [above, below] = from.map(
        (position, side) => parts.filter((other) => other.from[side] === position).length,
      );
      const along = above > below ? 4 : 1;
      if (edgesLabelled)
        scene.label(beside(edge[along], edge[along + 1]), shortInteger(value), { anchor: "start", size: 12 });
    });
    left += width;
  });

  const described = found.map(({ positions }) => groupText(multisets, positions));
  return sceneFigure(scene, {
    title,
    height: 210,
    key: "A vertex is an integer, an edge is a part, and a colour marks a component.",
    description: `The components are ${described.join("; ")}.`,
  });
}

/** A point just clear of the line from one point to the next, on its right. */
function beside([x0, y0]: Point, [x1, y1]: Point): Point {
  const length = Math.hypot(x1 - x0, y1 - y0);
  return [x1 + (3 * (y1 - y0)) / length, y1 - (9 * (x1 - x0)) / length];
}

function bowed([x0, y0]: Point, [x1, y1]: Point, bow: number): Point[] {
  return Array.from({ length: 9 }, (_, step) => {
    const t = step / 8;
    return [x0 + (x1 - x0) * t + bow * 4 * t * (1 - t), y0 + (y1 - y0) * t];
  });
}
