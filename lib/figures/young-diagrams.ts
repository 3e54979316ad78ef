import { requireCount } from "../core/errors";
import { listPartitions } from "../core/integer-partitions";
import { fillColor } from "./palette";
import { SCENE_WIDTH, Scene, textWidth } from "./scene";
import { sceneFigure } from "./scene-figure";
import { counted } from "./text";
import type { Figure } from "./view";

const CELL = 13;

/**
 * Every partition of n (at most 10) as rows of squares, one row for each part.
 *
 * @param n A whole number from 1 to 10.
 * @returns A figure to pass to `show`.
 * @example
 * youngDiagrams(3).description.split(".")[0]; // → 3 has 3 partitions
 */
export function youngDiagrams(n: number): Figure {
  const partitions = listPartitions(requireCount(n, "n", 1, 10));
  const scene = new Scene();
  let [x, top, tallest] = [4, 4, 0];
  for (const parts of partitions) {
    const name = parts.join("+");
    const width = Math.max(Number(parts[0]) * CELL, textWidth(name, 12));
    if (x + width > SCENE_WIDTH) [x, top, tallest] = [4, top + tallest + 34, 0];
    scene.label([x, top + 7], name, { anchor: "start", size: 12 });
    parts.forEach((part, row) => {
      for (let column = 0; column < part; column++) {
        scene.box({
          x: x + column * CELL,
          y: top + 18 + row * CELL,
          width: CELL,
          height: CELL,
          fill: fillColor(row),
        });
      }
    });
    tallest = Math.max(tallest, parts.length * CELL);
    x += width + 22;
  }
  return sceneFigure(scene, {
    title: `${n} has ${counted(partitions.length, "partition")}`,
    height: top + tallest + 24,
    key: "A row of squares is one part.",
    description: `They are ${partitions.map((parts) => parts.join("+")).join(", ")}.`,
  });
}
