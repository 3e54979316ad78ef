import type { StringPartition } from "../applications/string-partition";
import type { FigureOptions } from "./frame";
import { fillColor, inkOn } from "./palette";
import { SCENE_WIDTH, Scene, curve } from "./scene";
import { sceneFigure } from "./scene-figure";
import { counted } from "./text";
import type { Figure } from "./view";

const ROW_HEIGHT = 28;
const RIBBON_HEIGHT = 40;

/** Two strings cut into the same blocks. Several partitions stand one under another, each under its name. */
export function stringsFigure(
  partitions: Readonly<Record<string, StringPartition>>,
  options: FigureOptions = {},
): Figure {
  const scene = new Scene();
  const captions: string[] = [];
  let top = 0;
  for (const [name, partition] of Object.entries(partitions)) {
    const caption = `${name}: ${counted(partition.size, "block")}`;
    captions.push(`${caption}, ${partition.blocks.map(({ text }) => text).join(" | ")}.`);
    scene.label([0, top + 12], caption, { anchor: "start", size: 14 });
    drawBlocks(scene, partition, top + 28);
    top += 40 + 2 * ROW_HEIGHT + RIBBON_HEIGHT;
  }
  return sceneFigure(scene, {
    title: options.title ?? "Two strings, cut into the same blocks",
    height: top - 8,
    key: "A block keeps its colour in both strings.",
    description: captions.join(" "),
  });
}

function drawBlocks(scene: Scene, { strings, blocks }: StringPartition, top: number): void {
  const pitch = Math.min(34, SCENE_WIDTH / [...strings[0]].length);
  const gap = Math.min(4, pitch / 5);
  const lower = top + ROW_HEIGHT + RIBBON_HEIGHT;
  blocks.forEach(({ text, from }, index) => {
    const symbols = [...text];
    const [fill, width] = [fillColor(index), symbols.length * pitch - gap];
    const [a, b] = from.map((start) => start * pitch);
    for (const [x, y] of [
      [a, top],
      [b, lower],
    ]) {
      scene.box({ x, y, width, height: ROW_HEIGHT, fill, hover: text });
      if (pitch < 9) continue;
      symbols.forEach((symbol, at) => {
        scene.label([x + (at + 0.5) * pitch - gap / 2, y + ROW_HEIGHT / 2], symbol, {
          color: inkOn(fill),
          size: 14,
        });
      });
    }
    scene.area(
      [
        ...curve([a, top + ROW_HEIGHT], [b, lower]),
        ...curve([b + width, lower], [a + width, top + ROW_HEIGHT]),
      ],
      fill,
    );
  });
}
