import { type CommonPartition, type PartLike, partValues, toCommonPartition } from "../core/common-partition";
import { components } from "../core/components";
import { InputError, describeValue } from "../core/errors";
import {
  type InstanceArguments,
  type InstanceLike,
  integerCount,
  multisetName,
  readArguments,
} from "../core/instance";
import { sum } from "../core/integers";
import { warnOfIgnoredOptions } from "../core/options";
import { type Piece, drawBars, piecesOf, widthKey } from "./cut-bars";
import type { FigureOptions } from "./frame";
import { COLORS, fillColor } from "./palette";
import { Scene } from "./scene";
import { sceneFigure } from "./scene-figure";
import { cutSummary, fitsAsBars, instanceSummary, sizeSummary } from "./summaries";
import { counted, multisetText, shortInteger } from "./text";
import type { Figure } from "./view";

/** The options of `partitionFigure` and `comparisonFigure`. */
export interface PartitionFigureOptions extends FigureOptions {
  /** "part" (the default), or "component", which also puts each component's integers side by side. */
  readonly colorBy?: "part" | "component";
}

/** A common partition as the kit returns it, or as your own code does, with plain numbers. */
export interface PartitionLike {
  readonly multisets: InstanceLike;
  readonly parts: readonly PartLike[];
}

/**
 * The integers of each multiset as uncut bars. A large instance is summarised.
 *
 * @param input The multisets, as `S, T` or `[S, T]`, and then perhaps `{ title }`.
 * @returns A figure to pass to `show`.
 * @example
 * instanceFigure([3, 3, 4], [2, 2, 6]).description; // → 2 multisets, each with sum 10. S = {3, 3, 4}, T = {2, 2, 6}
 */
export function instanceFigure(...input: InstanceArguments<FigureOptions>): Figure {
  const { instance, options } = readArguments(input);
  warnOfIgnoredOptions("instanceFigure", options, ["title"]);
  const title =
    options.title ?? `${instance.length} multisets, each with sum ${shortInteger(sum(instance[0]), 15)}`;
  if (!fitsAsBars(instance.length, integerCount(instance) / instance.length))
    return instanceSummary(instance, title);
  const rows = instance.map((multiset) =>
    multiset.map((value, position) => ({ value, position, fill: COLORS.paleGrey })),
  );
  const scene = new Scene();
  return sceneFigure(scene, {
    title,
    height: drawBars(scene, { rows, totals: false }),
    key: `Each bar is one integer. ${widthKey(rows)}`,
    description: instance
      .map((multiset, side) => `${multisetName(side, instance.length)} = ${multisetText(multiset)}`)
      .join(", "),
  });
}

/**
 * Each multiset as bars, cut into the parts that all of them share. A large partition is summarised.
 *
 * @param given A result such as that of `solve`, or your own `{ multisets, parts }` with parts `{ value,
 *   from }`. One that is not a common partition is refused, with the reason.
 * @param options A `title` to replace the figure's own, and `colorBy`: "part" or "component".
 * @returns A figure to pass to `show`.
 * @example
 * show(partitionFigure(solve([3, 3, 4], [2, 2, 6]), { colorBy: "component" }));
 */
export function partitionFigure(given: PartitionLike, options: PartitionFigureOptions = {}): Figure {
  const partition = checkedPartition(given);
  const title = options.title ?? `A common partition with ${sizeText(partition)}`;
  if (!fitsAsBars(partition.multisets.length, partition.parts.length)) return cutSummary(partition, title);
  const rows = coloredRows(partition, options.colorBy);
  const scene = new Scene();
  return sceneFigure(scene, {
    title,
    height: drawBars(scene, { rows }),
    key: keyOf(rows, options.colorBy),
    description: `The parts are ${multisetText(partValues(partition))}.`,
  });
}

/**
 * Several partitions, one under another, each under its name and size.
 *
 * @param partitions For each name, a partition as for `partitionFigure`.
 * @param options A `title` to replace the figure's own, and `colorBy`: "part" or "component".
 * @returns A figure to pass to `show`.
 * @example
 * const planks = [[3, 3, 4], [2, 2, 6]];
 * show(comparisonFigure({ Greedy: greedy(planks), Best: solve(planks) }));
 */
export function comparisonFigure(
  partitions: Readonly<Record<string, PartitionLike>>,
  options: PartitionFigureOptions = {},
): Figure {
  const entries = Object.entries(partitions).map(
    ([name, given]) => [name, checkedPartition(given, name)] as const,
  );
  if (entries.length === 0) throw new InputError("There is no partition to compare.");
  const title = options.title ?? "Common partitions compared";
  if (!entries.every(([, { multisets, parts }]) => fitsAsBars(multisets.length, parts.length))) {
    return sizeSummary(Object.fromEntries(entries), title);
  }
  const scene = new Scene();
  const drawings = entries.map(([, partition]) => coloredRows(partition, options.colorBy));
  let top = 0;
  entries.forEach(([name, partition], index) => {
    scene.label([0, top + 12], `${name}: ${sizeText(partition)}`, { anchor: "start", size: 14 });
    top = drawBars(scene, { rows: drawings[index], top: top + 24 }) + 8;
  });
  return sceneFigure(scene, {
    title,
    height: top,
    key: keyOf(drawings.flat(), options.colorBy),
    description: entries
      .map(([name, partition]) => `${name}: ${multisetText(partValues(partition))}.`)
      .join(" "),
  });
}

/** A partition's size, with what is proven about it when it came from `solve`. */
function sizeText(partition: CommonPartition & { optimal?: boolean; lowerBound?: number }): string {
  const size = counted(partition.parts.length, "part");
  if (partition.optimal) return `${size}, proven optimal`;
  return partition.lowerBound === undefined ? size : `${size} (at least ${partition.lowerBound} are needed)`;
}

/** The partition with bigints, or an error that says why it is none. `name` tells it from others in a figure. */
export function checkedPartition(given: PartitionLike, name?: string): CommonPartition {
  if (!Array.isArray(given?.parts) || !Array.isArray(given.multisets)) {
    throw new InputError("There is no common partition to draw: it needs `multisets` and `parts`.");
  }
  try {
    return { ...given, ...toCommonPartition(given.multisets, given.parts) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${name ? describeValue(name) : "This"} is not a common partition. ${error.message}`,
    );
  }
}

function coloredRows(partition: CommonPartition, colorBy: PartitionFigureOptions["colorBy"]): Piece[][] {
  if (colorBy !== "component") return piecesOf(partition, fillColor);
  const found = components(partition);
  const componentOf = new Map(
    found.flatMap(({ parts }, index) => parts.map((part) => [part, index] as const)),
  );
  return piecesOf(
    partition,
    (part) => fillColor(componentOf.get(partition.parts[part])!),
    partition.multisets.map((_, side) => found.flatMap(({ positions }) => positions[side])),
  );
}

function keyOf(rows: Piece[][], colorBy: PartitionFigureOptions["colorBy"]): string {
  const colour =
    colorBy === "component" ? "A colour marks a component." : "A part keeps its colour in every row.";
  return `Bold numbers are the integers. ${colour} ${widthKey(rows)}`;
}
