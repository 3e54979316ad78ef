import { type DigitRow, digitTable } from "../reductions/digit-table";
import type { TripleReduction } from "../reductions/reduce-triples";
import type { FigureOptions } from "./frame";
import { COLORS } from "./palette";
import { SCENE_WIDTH, Scene, textWidth } from "./scene";
import { sceneFigure } from "./scene-figure";
import { clipped, shortInteger, superscript } from "./text";
import { GRID, SIDE_COLORS, occurrenceSummary } from "./triples-figure";
import type { Figure } from "./view";

const VALUE_WIDTH = 84;

/**
 * The integers that f makes, written in its base under the elements that their digits stand for.
 *
 * @param reduction What `reduceTriples` returns.
 * @param options A `title` to replace the figure's own.
 * @returns A figure to pass to `show`.
 * @example
 * show(digitsFigure(reduceTriples([["x1", "y1", "z1"], ["x1", "y2", "z2"]])));
 */
export function digitsFigure(reduction: TripleReduction, options: FigureOptions = {}): Figure {
  const { base, triples, elements } = reduction;
  if (elements.length > GRID.mostColumns || triples.length > GRID.mostRows) {
    const digits = `${elements.length} elements become integers up to ${base}${superscript(elements.length)} and beyond`;
    return occurrenceSummary(triples, options.title ?? digits);
  }
  const { columns, rows } = digitTable(reduction);
  const withRole = (role: DigitRow["role"]): DigitRow[] => rows.filter((row) => row.role === role);
  // One row for all the elements says as much as a staircase of single ones.
  const allElements = {
    label: "the elements",
    value: elements.reduce((total, { value }) => total + value, 0n),
    digits: columns.map(({ element }) => (element ? 1 : 0)),
  };
  const blocks = [
    withRole("triple"),
    [{ ...withRole("sum")[0], label: "sum of S" }],
    [allElements, ...withRole("e")],
  ];

  const scene = new Scene();
  const width = Math.min(44, (SCENE_WIDTH - GRID.left - VALUE_WIDTH) / columns.length);
  const left = (column: number): number => GRID.left + column * width;
  const right = left(columns.length) + VALUE_WIDTH;
  columns.forEach(({ element, exponent }, column) => {
    [element?.name ?? "carry", `${base}${superscript(exponent)}`].forEach((text, line) => {
      if (textWidth(text, 12) <= width + 2)
        scene.label([left(column) + width / 2, 10 + 18 * line], text, { size: 12 });
    });
  });
  scene.label([right, 28], "in decimal", { anchor: "end", size: 12 });

  let y = 40;
  for (const block of blocks) {
    scene.line(
      [
        [0, y],
        [right, y],
      ],
      COLORS.grey,
      1,
    );
    y += 4;
    for (const { label, value, digits } of block) {
      const middle = y + GRID.rowHeight / 2 - 1;
      scene.label([GRID.left - 8, middle], clipped(label, 15), { anchor: "end" });
      scene.label([right, middle], shortInteger(value, 9), { anchor: "end" });
      digits.forEach((digit, column) => {
        const { element } = columns[column];
        const fill = element ? SIDE_COLORS[element.side] : COLORS.paleGrey;
        const box = { x: left(column) + 1, y, width: width - 2, height: GRID.rowHeight - 2, fill };
        if (digit > 0)
          scene.box({ ...box, text: String(digit), hover: `${digit} at ${element?.name ?? "the carry"}` });
        else scene.label([left(column) + width / 2, middle], "0", { color: COLORS.grey, size: 11 });
      });
      y += GRID.rowHeight;
    }
    y += 2;
  }
  return sceneFigure(scene, {
    title: options.title ?? `The triples as integers in base ${base}`,
    height: y,
    key: "S holds the triples. T holds each element's power on its own, and e. The units digit, always 0, is left out.",
    description:
      blocks
        .flat()
        .map(({ label, digits }) => `${label} is ${digits.join("")}0`)
        .join("; ") + ".",
  });
}
