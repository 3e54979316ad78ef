import { type SetPacking, approximateSetPacking } from "../approx/algorithms";
import { charges } from "../approx/charges";
import { optimalSetPacking } from "../exact/packing/optimal-packing";
import { selectedValues } from "../core/selection";
import { type InstanceArguments, readPairArguments } from "../core/instance";
import { onlyOptions, warnOfIgnoredOptions } from "../core/options";
import { barChart } from "./charts";
import { type PackingFigureOptions, setColor } from "./packing-figure";
import { COLORS } from "./palette";
import { type Point, SCENE_WIDTH, Scene, textWidth } from "./scene";
import { sceneFigure } from "./scene-figure";
import { shortInteger } from "./text";
import type { Figure } from "./view";

const LEFT = 70;
const ROW_Y = [8, 150];
const BOX_HEIGHT = 32;
const MOST_SETS = 8;

/**
 * The argument of Lemma 4.1: each set of an optimal packing passes its weight to the found sets that it meets.
 * @param input Two multisets with equal sums, as `S, T` or `[S, T]`. Then optionally `{ title }`, and `{ order }` or
 * `{ start }` for the local search.
 * @returns A figure, for `show`.
 * @example
 * chargingFigure([3, 3, 4], [2, 2, 6]).kind; // → figure
 */
export function chargingFigure(...input: InstanceArguments<PackingFigureOptions>): Figure {
  const { instance, options } = readPairArguments(input, "Set packing");
  warnOfIgnoredOptions("chargingFigure", options, ["title", "order", "start", "seed"]);
  const choices = onlyOptions(options, ["order", "start", "seed"]);
  const [best, found] = [optimalSetPacking(instance), approximateSetPacking(instance, choices)];
  const title =
    options.title ??
    `The best packing weighs ${2 * best.q3 + best.q4}; the charges lie between that and ${found.sets.length} × 4 = ${4 * found.sets.length}`;
  if (Math.max(best.sets.length, found.sets.length) > MOST_SETS) return weightSummary(best, found, title);

  const scene = new Scene();
  const rows = [best.sets, found.sets];
  const slot = (row: number): number => (SCENE_WIDTH - LEFT) / rows[row].length;
  const centre = (row: number, index: number): number => LEFT + (index + 0.5) * slot(row);
  const received = found.sets.map(() => 0);
  for (const { from, to, amount } of charges(best.sets, found.sets)) {
    received[to] += amount;
    const ends: Point[] = [
      [centre(0, from), ROW_Y[0] + BOX_HEIGHT],
      [centre(1, to), ROW_Y[1]],
    ];
    scene.line(ends, amount === 2 ? COLORS.red : COLORS.grey, amount === 2 ? 5 : 1.5);
  }
  rows.forEach((sets, row) => {
    scene.label([0, ROW_Y[row] + BOX_HEIGHT / 2], ["best", "found"][row], { anchor: "start", bold: true });
    sets.forEach((set, index) => {
      const text = selectedValues(instance, set)
        .map((values) => values.map((value) => shortInteger(value)).join("+"))
        .join(" = ");
      const width = Math.min(slot(row) - 6, textWidth(text) + 16);
      scene.box({
        x: centre(row, index) - width / 2,
        y: ROW_Y[row],
        width,
        height: BOX_HEIGHT,
        fill: setColor(set),
        text,
        hover: text,
      });
      if (row === 1)
        scene.label([centre(row, index), ROW_Y[1] + BOX_HEIGHT + 13], `charged ${received[index]}`, {
          size: 12,
        });
    });
  });
  return sceneFigure(scene, {
    title,
    height: ROW_Y[1] + BOX_HEIGHT + 26,
    key: "A line joins sets that share an integer. A thin line carries a charge of 1, and a thick one 2.",
    description: `The sets found are charged ${received.join(", ") || "nothing"}; the lemma allows 4 each.`,
  });
}

function weightSummary(best: SetPacking, found: SetPacking, title: string): Figure {
  return barChart({
    title,
    xLabel: "packing",
    yLabel: "sets",
    categories: ["best", "found"],
    series: { "of size three": [best.q3, found.q3], "of size four": [best.q4, found.q4] },
  });
}
