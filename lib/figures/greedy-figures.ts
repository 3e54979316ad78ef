import { greedy, kGreedy } from "../approx/algorithms";
import type { PickOptions } from "../approx/pick-rules";
import type { CutStep } from "../approx/steps";
import type { Part } from "../core/common-partition";
import {
  type Instance,
  type InstanceArguments,
  integerCount,
  multisetName,
  readArguments,
  readPairArguments,
} from "../core/instance";
import { range } from "../core/integers";
import { onlyOptions, warnOfIgnoredOptions } from "../core/options";
import { type Piece, drawBars, piecesOf, widthKey } from "./cut-bars";
import type { FigureOptions } from "./frame";
import { COLORS, fillColor } from "./palette";
import { partitionFigure } from "./partition-figure";
import { Scene } from "./scene";
import { sliderFigure } from "./scene-figure";
import { counted, shortInteger } from "./text";
import type { Figure } from "./view";

/** The options of `greedyFigure` and `kGreedyFigure`. */
export interface GreedyFigureOptions extends FigureOptions, PickOptions {}

/** With more integers than this a slider has too many stops, and only the result is drawn. */
const MOST_INTEGERS = 36;
const MOST_MULTISETS = 12;

/**
 * Figure 1 at work, one cut for each stop of a slider.
 *
 * @param input Two multisets, as `S, T` or `[S, T]`, and then perhaps `{ rule, seed, title }`, as for
 *   `greedy`.
 * @returns A figure to pass to `show`.
 * @example
 * show(greedyFigure([3, 3, 4], [2, 2, 6], { rule: "largest" }));
 */
export function greedyFigure(...input: InstanceArguments<GreedyFigureOptions>): Figure {
  const { instance, options } = readPairArguments(input, "The greedy algorithm (Figure 1)");
  const choices = pickOptions("greedyFigure", options);
  if (integerCount(instance) > MOST_INTEGERS) return partitionFigure(greedy(instance, choices), options);
  const steps: CutStep[] = [];
  greedy(instance, { ...choices, onStep: (step) => steps.push(step) });

  const stages = [
    { rows: partlyCut(instance, []), note: "Nothing is cut yet." },
    ...steps.map((step) => ({ rows: partlyCut(instance, step.parts), note: cutNote(step) })),
  ];
  return barSlider(
    stages,
    options.title ?? `Greedy, cut by cut: ${counted(steps.length, "part")}`,
    "Grey is not yet cut.",
  );
}

/**
 * Figure 3 at work, one more multiset for each stop of a slider.
 *
 * @param input Two or more multisets, and then perhaps `{ rule, seed, title }`, as for `kGreedy`.
 * @returns A figure to pass to `show`.
 * @example
 * show(kGreedyFigure([3, 3, 4], [2, 2, 6], [1, 9]));
 */
export function kGreedyFigure(...input: InstanceArguments<GreedyFigureOptions>): Figure {
  const { instance, options } = readArguments(input);
  const choices = pickOptions("kGreedyFigure", options);
  const k = instance.length;
  if (integerCount(instance) > 2 * MOST_INTEGERS || k > MOST_MULTISETS) {
    return partitionFigure(kGreedy(instance, choices), options);
  }
  const uncut = partlyCut(instance, []);
  const stages = range(k - 1).map((round) => {
    const partition = kGreedy(instance.slice(0, round + 2), choices);
    const against = round === 0 ? multisetName(0, k) : "the parts so far";
    return {
      rows: [...piecesOf(partition, fillColor), ...uncut.slice(round + 2)],
      note: `Round ${round + 1}: cutting ${multisetName(round + 1, k)} against ${against} gives ${counted(partition.parts.length, "part")}.`,
    };
  });
  const title = options.title ?? "Figure 3, one multiset at a time";
  return barSlider(
    [{ rows: uncut, note: "Nothing is cut yet." }, ...stages],
    title,
    "Grey has not had its turn.",
  );
}

function pickOptions(caller: string, options: GreedyFigureOptions): PickOptions {
  warnOfIgnoredOptions(caller, options, ["title", "rule", "seed"]);
  return onlyOptions(options, ["rule", "seed"]);
}

function barSlider(stages: readonly { rows: Piece[][]; note: string }[], title: string, key: string): Figure {
  let height = 0;
  const slides = stages.map(({ rows, note }) => {
    const scene = new Scene();
    height = drawBars(scene, { rows });
    return { scene, note };
  });
  return sliderFigure(slides, {
    title,
    height,
    key: `${key} ${widthKey(stages[stages.length - 1].rows)}`,
    description: "The bars after each step.",
  });
}

/** Each integer as the parts cut from it so far, then what is left of it. */
function partlyCut(instance: Instance, parts: readonly Part[]): Piece[][] {
  return instance.map((multiset, side) =>
    multiset.flatMap((whole, position) => {
      const cut = parts.flatMap(({ value, from }, part) =>
        from[side] === position ? [{ position, value, part, fill: fillColor(part) }] : [],
      );
      const left = cut.reduce((rest, { value }) => rest - value, whole);
      return left > 0n ? [...cut, { position, value: left, fill: COLORS.paleGrey }] : cut;
    }),
  );
}

function cutNote({ x, y, part, parts }: CutStep): string {
  const [fromS, fromT, value] = [x, y, part].map(({ value }) => shortInteger(value));
  const outcome =
    x.value === y.value
      ? "They are equal, so both are used up."
      : `That uses up the one from ${x.value < y.value ? "S" : "T"}.`;
  return `Cut ${parts.length}: take ${fromS} from S and ${fromT} from T, and cut off ${value}. ${outcome}`;
}
