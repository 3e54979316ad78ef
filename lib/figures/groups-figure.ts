import { type Selection, selectedValues } from "../core/selection";
import { InputError, describeValue } from "../core/errors";
import { type Instance, type InstanceLike, integerCount, multisetName, toInstance } from "../core/instance";
import { range, sum } from "../core/integers";
import { type RelatedPartition, relatedPartitionFault } from "../core/related-partition";
import { type NamedFigureOptions, integerLabels } from "./frame";
import { COLORS, fillColor } from "./palette";
import { SCENE_WIDTH, Scene, textWidth } from "./scene";
import { sceneFigure } from "./scene-figure";
import { groupSummary } from "./summaries";
import { counted, multisetText, shortInteger, titled } from "./text";
import type { Figure } from "./view";

const LEFT = 30;
const TILE_HEIGHT = 28;
const ROW_PITCH = 33;
const MOST_TILES = 90;

/** Groups as the kit returns them, or as your own code does, with plain numbers. */
export interface GroupsLike {
  readonly multisets: InstanceLike;
  /** Each group has a list of positions for each multiset. */
  readonly groups: readonly Selection[];
}

export interface TileGroup {
  readonly positions: Selection;
  readonly fill: string;
  readonly caption: string;
}

/**
 * Groups of whole integers, each group's multisets one above another. The groups may overlap or leave
 * integers over, so this draws a related multiset partition, a packing, or a list of related submultisets.
 *
 * @param given `{ multisets, groups }`, where a group has a list of positions for each multiset. A group
 *   whose sums differ is marked.
 * @param options A `title` to replace the figure's own, and `names` to write in place of the values.
 * @returns A figure to pass to `show`.
 * @example
 * show(groupsFigure({ multisets: [[3, 3, 4], [2, 2, 6]], groups: [[[0, 1], [2]], [[2], [0, 1]]] }));
 */
export function groupsFigure(given: GroupsLike, options: NamedFigureOptions = {}): Figure {
  return coloredGroups(checkedGroups(given), options, (_, index) => fillColor(index));
}

/** As `groupsFigure`, but it also says so if the groups overlap or leave an integer over. */
export function relatedPartitionFigure(given: GroupsLike): Figure {
  const related = checkedGroups(given);
  const fault = relatedPartitionFault(related);
  const note = fault && `Not a partition into groups with equal sums. ${fault}`;
  return coloredGroups(related, {}, (_, index) => fillColor(index), note);
}

function checkedGroups(given: GroupsLike): RelatedPartition {
  if (!Array.isArray(given?.groups) || !Array.isArray(given.multisets))
    throw new InputError("There are no groups to draw: that needs `multisets` and `groups`.");
  const multisets = toInstance(given.multisets);
  given.groups.forEach((group, index) => requirePositions(multisets, group, index));
  return { multisets, groups: given.groups };
}

function requirePositions(multisets: Instance, group: Selection, index: number): void {
  const k = multisets.length;
  if (!Array.isArray(group) || group.length !== k || !group.every(Array.isArray))
    throw new InputError(`Group ${index + 1} must be ${k} lists of positions, one for each multiset.`);
  multisets.forEach(({ length }, side) => {
    for (const position of group[side]) {
      if (Number.isInteger(position) && position >= 0 && position < length) continue;
      throw new InputError(
        `Group ${index + 1} takes position ${describeValue(position)} of ${multisetName(side, k)}, whose positions are the numbers 0 to ${length - 1}. A group lists positions, not values.`,
      );
    }
  });
}

export function coloredGroups(
  { multisets, groups }: RelatedPartition,
  options: NamedFigureOptions,
  fillOf: (group: Selection, index: number) => string,
  fault?: string,
): Figure {
  const sums = groups.map((group) => selectedValues(multisets, group).map(sum));
  const balanced = sums.map((totals) => totals.every((total) => total === totals[0]));
  const allBalanced = !balanced.includes(false);
  const note =
    fault ?? (allBalanced ? undefined : `The sums in group ${balanced.indexOf(false) + 1} differ.`);
  const title = options.title ?? `${counted(groups.length, "group")}${allBalanced ? " with equal sums" : ""}`;
  if (integerCount(groups.flat()) > MOST_TILES || integerCount(multisets) > MOST_TILES) {
    return groupSummary(groups.map(integerCount), "group", note ? titled(title, note) : title);
  }
  const tiles = groups.map((positions, index) => ({
    positions,
    fill: fillOf(positions, index),
    caption: balanced[index]
      ? `sum ${shortInteger(sums[index][0])}`
      : `✗ sums ${sums[index].map((total) => shortInteger(total)).join(", ")}`,
  }));
  const scene = new Scene();
  return sceneFigure(scene, {
    title,
    note,
    height: drawGroups(scene, multisets, tiles, integerLabels(multisets, options)),
    key: `A tile is a whole integer.${allBalanced ? " In each group, every row has the same sum." : ""}`,
    description: `${note ? `${note} ` : ""}The groups are ${groups.map((group) => groupText(multisets, group)).join("; ")}.`,
  });
}

export function groupText(multisets: Instance, group: Selection): string {
  return selectedValues(multisets, group)
    .map((values) => multisetText(values))
    .join(" with ");
}

/** Draws the groups and then, in grey, the integers in none. Returns the y at which the drawing ends. */
export function drawGroups(
  scene: Scene,
  multisets: Instance,
  groups: readonly TileGroup[],
  labels = integerLabels(multisets),
): number {
  const k = multisets.length;
  const spare = multisets.map(({ length }, side) =>
    range(length).filter((position) => !groups.some(({ positions }) => positions[side].includes(position))),
  );
  const all =
    integerCount(spare) > 0
      ? [...groups, { positions: spare, fill: COLORS.paleGrey, caption: "in no group" }]
      : groups;
  const tileWidth = Math.max(30, ...labels.flat().map((label) => textWidth(label) + 8));
  const pitch = tileWidth + 3;
  const perLine = Math.floor((SCENE_WIDTH - LEFT) / pitch);
  const lineHeight = k * ROW_PITCH + 28;
  let [x, top] = [LEFT, 4];

  for (const { positions, fill, caption } of all) {
    const longest = Math.max(...positions.map(({ length }) => length));
    // A group longer than a line goes on in the next.
    for (let first = 0; first < longest; first += perLine) {
      const width = Math.max(Math.min(perLine, longest - first) * pitch, textWidth(caption, 12));
      if (x > LEFT && x + width > SCENE_WIDTH) [x, top] = [LEFT, top + lineHeight];
      positions.forEach((row, side) => {
        const y = top + side * ROW_PITCH;
        if (x === LEFT)
          scene.label([0, y + TILE_HEIGHT / 2], multisetName(side, k), { anchor: "start", bold: true });
        const shown = row.slice(first, first + perLine);
        shown.forEach((position, column) => {
          const value = multisets[side][position];
          const start = x + (width - shown.length * pitch) / 2 + column * pitch;
          const hover = `${shortInteger(value, 30)}, at position ${position}`;
          scene.box({
            x: start,
            y,
            width: tileWidth,
            height: TILE_HEIGHT,
            fill,
            text: labels[side][position],
            hover,
          });
        });
      });
      scene.label([x + width / 2, top + k * ROW_PITCH + 7], first === 0 ? caption : "continued", {
        size: 12,
      });
      x += width + 22;
    }
  }
  return top + lineHeight - 6;
}
