import { createHash } from "node:crypto";
import { InputError, describeValue } from "../core/errors";
import { sceneSvg } from "./scene-svg";
import { STILL_WIDTH, describedSvg, forXml } from "./svg-text";
import { type PlotlyWindow, plotlyWindow } from "./svg-window";
import type { Figure } from "./view";

const DEFAULT_HEIGHT = 450;
/** The traces that plotly draws as SVG. The others need a canvas, WebGL or a map server, and may wait for ever. */
const SVG_TRACES =
  /^(scatter(polar|ternary|smith)?|bar(polar)?|box|violin|histogram|pie|funnel(area)?|waterfall|sunburst|treemap|icicle|contour|histogram2dcontour|ohlc|candlestick|indicator)$/;

/** The type of the first trace that only a browser can draw, if there is one. */
export function undrawableTrace({ data }: Pick<Figure, "data">): string | undefined {
  return data.map((trace) => String(trace?.type ?? "scatter")).find((type) => !SVG_TRACES.test(type));
}

/**
 * A figure as a still picture that reads on any page: on white, with its description as its text
 * alternative. The same figure always gives the same text. A slider is drawn at its starting step.
 */
export async function figureToSvg({ data, layout, description }: Figure): Promise<string> {
  const scene = sceneSvg({ data, layout, description });
  if (scene) return scene;
  const live = undrawableTrace({ data });
  if (live) throw new InputError(`Only a browser can draw a trace of type ${describeValue(live)}.`);
  const window = plotlyWindow();
  // Pictures are left out, since plotly would wait for them to load.
  const json = JSON.stringify({ data, layout: { ...layout, images: undefined, paper_bgcolor: "#ffffff" } });
  // plotly tells arrays from objects by their prototypes, so the figure must be made inside its window.
  const drawn = await window.Plotly.toImage(window.JSON.parse(json), {
    format: "svg",
    imageDataOnly: true,
    width: Number(layout.width ?? STILL_WIDTH),
    height: Number(layout.height ?? DEFAULT_HEIGHT),
  });
  const prefix = `f${createHash("sha256").update(json).digest("hex").slice(0, 8)}`;
  return describedSvg(tidied(forXml(drawn), prefix, window), description);
}

/** Replaces plotly's random ids, and drops the many empty groups and attributes that only a live plot uses. */
function tidied(svg: string, prefix: string, window: PlotlyWindow): string {
  const root = new window.DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const elements = [...root.querySelectorAll("*")];
  const newIds = new Map<string, string>();
  for (const element of elements) {
    for (const { name, value } of [...element.attributes]) {
      if (name === "class" || name.startsWith("data-") || value === "") element.removeAttribute(name);
      else if (value.includes("url(")) {
        const renamed = value.replace(/url\(["']?#([^"')]+)["']?\)/g, (_, id: string) => {
          if (!newIds.has(id)) newIds.set(id, `${prefix}-${newIds.size}`);
          return `url(#${newIds.get(id)})`;
        });
        element.setAttribute(name, renamed);
      }
    }
  }
  // Children come before their parents, so a group of empty groups goes too.
  for (const element of elements.reverse()) {
    const id = newIds.get(element.id);
    if (id) element.id = id;
    else element.removeAttribute("id");
    const empty = ["g", "defs"].includes(element.tagName) && !element.firstChild;
    if (empty || (element.tagName === "clipPath" && !id)) element.remove();
  }
  return new window.XMLSerializer().serializeToString(root);
}
