import { type SetPacking, approximateSetPacking } from "../approx/algorithms";
import type { PackingRuleOptions } from "../approx/packing-rules";
import type { PackingStep } from "../approx/steps";
import type { Selection } from "../core/selection";
import { type Instance, type InstanceArguments, integerCount, readPairArguments } from "../core/instance";
import { onlyOptions, warnOfIgnoredOptions } from "../core/options";
import type { FigureOptions } from "./frame";
import { COLORS } from "./palette";
import { type TileGroup, drawGroups, coloredGroups, groupText } from "./groups-figure";
import { Scene } from "./scene";
import { sliderFigure } from "./scene-figure";
import type { Figure } from "./view";

/** The options of `packingFigure` and `chargingFigure`. */
export interface PackingFigureOptions extends FigureOptions, PackingRuleOptions {}

const MOST_INTEGERS = 60;
const MOVE_NAMES: Record<PackingStep["kind"], string> = {
  fill: "Fill",
  add: "Add a set",
  "four-to-three": "Trade a four for a three",
  "three-to-two-threes": "Trade a three for two threes",
};

/**
 * The local search of §4 at work, one move for each stop of a slider.
 *
 * @param input Two multisets, and then perhaps `{ order, start, seed, title }`, as for
 *   `approximateSetPacking`.
 * @returns A figure to pass to `show`.
 * @example
 * show(packingFigure([3, 8, 10, 20], [5, 6, 13, 17], { order: "fours-first" }));
 */
export function packingFigure(...input: InstanceArguments<PackingFigureOptions>): Figure {
  const { instance, options } = readPairArguments(input, "Set packing");
  warnOfIgnoredOptions("packingFigure", options, ["title", "order", "start", "seed"]);
  const choices = onlyOptions(options, ["order", "start", "seed"]);
  if (integerCount(instance) > MOST_INTEGERS)
    return finishedPacking(approximateSetPacking(instance, choices), options);
  const steps: PackingStep[] = [];
  approximateSetPacking(instance, { ...choices, onStep: (step) => steps.push(step) });

  const start = options.start ?? [];
  const stages = [
    { packing: start, added: [], note: `Start, with weight ${weight(start)}.` },
    ...steps.map((step) => ({ ...step, note: moveNote(instance, step) })),
  ];
  let height = 0;
  const slides = stages.map(({ packing, added, note }) => {
    const scene = new Scene();
    height = Math.max(
      height,
      drawGroups(
        scene,
        instance,
        packing.map((set) => tiles(set, added)),
      ),
    );
    return { scene, note };
  });
  return sliderFigure(slides, {
    title: options.title ?? "The packing, move by move",
    height,
    key: "Blue sets have size three and weigh 2; orange sets have size four and weigh 1.",
    description: "The packing after each move.",
  });
}

export function finishedPacking(
  { multisets, sets, q3, q4 }: SetPacking,
  options: FigureOptions = {},
): Figure {
  const title = options.title ?? `A packing with q3 = ${q3} and q4 = ${q4}, of weight ${weight(sets)}`;
  return coloredGroups({ multisets, groups: sets }, { title }, setColor);
}

export function setColor(set: Selection): string {
  return integerCount(set) === 3 ? COLORS.sky : COLORS.orange;
}

function tiles(set: Selection, added: readonly Selection[]): TileGroup {
  const three = integerCount(set) === 3;
  const caption = `${three ? "three" : "four"}${added.includes(set) ? " (new)" : ""}`;
  return { positions: set, fill: setColor(set), caption };
}

function weight(packing: readonly Selection[]): number {
  return packing.reduce((total, set) => total + (integerCount(set) === 3 ? 2 : 1), 0);
}

function moveNote(instance: Instance, { kind, removed, added, packing }: PackingStep): string {
  const change =
    removed.length > 0 ? `out goes ${groupText(instance, removed[0])}` : groupText(instance, added[0]);
  return `${MOVE_NAMES[kind]}: ${change}. The weight is now ${weight(packing)}.`;
}
