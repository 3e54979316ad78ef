import { InputError, describeValue } from "../core/errors";
import { writeFileAtomically } from "../io/atomic-write";
import { present } from "./present";
import { figureToSvg } from "./svg";

/**
 * Saves a figure as an SVG file, for a paper or a slide. A figure with a slider is saved as it first appears.
 * @param path The file to write, such as "cuts.svg". One that exists is replaced.
 * @param figure A figure, or anything that `show` draws as one, such as an instance or the result of `solve`.
 * @returns A promise, so write `await` before the call.
 * @example
 * const saveCuts = () => saveFigure("cuts.svg", solve([3, 3, 4], [2, 2, 6]));
 */
export async function saveFigure(path: string, figure: unknown): Promise<void> {
  requireSvgPath(path);
  const shown = present(figure);
  const view = shown.kind === "explorable" ? shown.still : shown;
  if (view.kind !== "figure") {
    throw new InputError("Only a figure can be saved as SVG, but this is shown as a table or as text.");
  }
  writeFileAtomically(path, `<?xml version="1.0" encoding="UTF-8"?>\n${await figureToSvg(view)}\n`);
}

export function requireSvgPath(path: string): void {
  if (typeof path !== "string") {
    throw new InputError(
      `The path is ${describeValue(path)}, but it must be text, as in saveFigure("cuts.svg", figure).`,
    );
  }
  if (!/\.svg$/i.test(path)) {
    throw new InputError(
      `A figure is saved as SVG, so ${describeValue(path)} must end in .svg. Inkscape or a browser turns that into PDF or PNG.`,
    );
  }
}
