// The pieces that several explorables are built from.
import { type Instance, multisetName } from "../../../../core/instance";
import { COLORS } from "../../../../figures/palette";
import { shortInteger } from "../../../../figures/text";
import type { Finding } from "./analyst";
import { type Child, type Props, type Sketch, h } from "./dom";

/** Black text reads on each of these, in either theme. */
const FILLS = [
  COLORS.sky,
  COLORS.orange,
  "#3DC29B",
  "#DE9BC2",
  COLORS.yellow,
  "#A99BF0",
  "#F0865A",
  "#A6CF5A",
  "#8FE3E8",
  "#F7B9A8",
  "#8FA8D8",
  "#B9C4B0",
];

export function fill(index: number): string {
  return `--fill:${FILLS[index % FILLS.length]};`;
}

/** part ÷ whole, also for integers that no float can hold exactly. */
export function share(part: bigint, whole: bigint): number {
  return Number(part) / Number(whole);
}

export function percent(fraction: number): string {
  return `${(100 * fraction).toFixed(3)}%`;
}

/** Without an action it is greyed out. It is not `disabled`, which would throw a keyboard's focus away. */
export function button(label: Child, action: (() => void) | false | undefined, props: Props = {}): Sketch {
  return h("button.tool", { "aria-disabled": !action && "true", onclick: action || null, ...props }, label);
}

export function checkbox(label: string, checked: boolean, change: (checked: boolean) => void): Sketch {
  const onchange = (event: Event): void => change((event.target as HTMLInputElement).checked);
  return h("label.check", {}, h("input", { type: "checkbox", checked, onchange }), label);
}

export function baseSlider(
  base: number,
  most: number,
  change: (base: number) => void,
  done: () => void,
): Sketch {
  const oninput = (event: Event): void => change(Number((event.target as HTMLInputElement).value));
  const range = { type: "range", min: 2, max: Math.max(10, most), value: base, "aria-label": "Base" };
  return h("label.base", {}, "Base", h("b", {}, base), h("input", { ...range, oninput, onchange: done }));
}

/** One multiset's line of a board, behind its name. */
export function row(multisets: Instance, side: number, ...content: Child[]): Sketch {
  return h("div.row", {}, h("span.name", {}, multisetName(side, multisets.length)), content);
}

/** Large numbers, each over its name. */
export function scores(entries: Record<string, string | number>): Sketch {
  const score = ([name, value]: [string, string | number]): Sketch =>
    h("div.score", { "data-score": name }, h("b", {}, value), h("span", {}, name));
  return h("div.scores", {}, Object.entries(entries).map(score));
}

/** The optimum if it is proven, and otherwise the bounds on it. */
export function optimumText({ value, settled }: Finding<"optimum">): string {
  if (!value) return settled ? "unknown" : "…";
  return value.optimal ? String(value.size) : `${value.lowerBound} to ${value.size}`;
}

/** A stretch of a bar, as long as its value. Its label drops out of sight if it does not fit. */
export function piece(value: bigint, whole: bigint, style = ""): Sketch {
  const width = `width:${percent(share(value, whole))};`;
  return h(
    "span.piece",
    { class: style && "filled", style: width + style },
    h("span", {}, shortInteger(value)),
  );
}

/** A picture that is stretched to its box, and whose coordinates run from 0 to 1. */
export function stretched(selector: string, paths: Child): Sketch {
  return h(selector, { viewBox: "0 0 1 1", preserveAspectRatio: "none", "aria-hidden": "true" }, paths);
}
