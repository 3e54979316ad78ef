import { present } from "../figures/present";
import type { View } from "../figures/view";

/** Kept on the global object, so that a second copy of this module (lib/ beside dist/) finds the kernel too. */
const DISPLAY = Symbol.for("mcip-kit.display");
const shared = globalThis as { [DISPLAY]?: (view: View) => void };

/** Called by the kernel, to have views sent to the notebook. */
export function setDisplay(display: (view: View) => void): void {
  shared[DISPLAY] = display;
}

/**
 * Displays each value under the cell: an instance or a partition as a figure, a list of records as a
 * table, `{ data, layout }` with plotly, and anything else as text. Outside a notebook it prints the same in words.
 *
 * @param values Anything: an instance, a result of the kit, a figure, or a value of your own.
 * @returns Nothing, and there is nothing to await.
 * @example
 * show(solve([3, 3, 4], [2, 2, 6]));
 */
export function show(...values: unknown[]): void {
  for (const value of values) {
    const view = present(value);
    if (shared[DISPLAY]) shared[DISPLAY](view);
    else console.log(viewText(view));
  }
}

export function viewText(view: View): string {
  if (view.kind === "explorable") return view.still.description;
  if (view.kind === "figure") return view.description;
  return view.kind === "panel" ? view.text : view.markdown;
}
